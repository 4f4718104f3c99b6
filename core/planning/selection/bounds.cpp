#include "core/planning/selection/bounds.h"

#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <numeric>

namespace quadcover {

namespace {

/// What sums of weights, and the simplex method, may be off by.
constexpr double kBoundRounding = 1e-10;

double roundedBound(const SetSystem& system, double bound) {
    return std::min(system.total(),
                    system.isWhole() ? std::floor(bound * (1 + kBoundRounding) + 1e-6) : bound);
}

/// GLPK writes some of its troubles to standard output whatever its message level.
class SilencedGlpk {
public:
    SilencedGlpk() = default;
    ~SilencedGlpk() { glp_term_out(before_); }
    SilencedGlpk(const SilencedGlpk&) = delete;
    SilencedGlpk& operator=(const SilencedGlpk&) = delete;

private:
    int before_ = glp_term_out(GLP_OFF);
};

/// The integer programme: maximise Σ w y, where y ≤ the sum of its holders' x, y ≤ 1, and Σ x ≤
/// count.
class CoveringProgramme {
public:
    CoveringProgramme(const SetSystem& system, const Choice& start)
        : system_(system), unit_(system.total() / static_cast<double>(system.weights().size())),
          sets_(static_cast<int>(system.sets())), problem_(glp_create_prob(), glp_delete_prob),
          start_(1 + system.sets() + system.weights().size()) {
        glp_prob* problem = problem_.get();
        const int elements = static_cast<int>(system.weights().size());
        glp_set_obj_dir(problem, GLP_MAX);
        glp_add_cols(problem, sets_ + elements);
        glp_add_rows(problem, elements + 1);
        std::vector<int> all(system.sets() + 1);
        std::iota(all.begin(), all.end(), 0);
        for (int set = 1; set <= sets_; ++set) {
            glp_set_col_kind(problem, set, GLP_BV);
        }
        std::vector<double> factors(system.sets() + 2, 1);
        glp_set_mat_row(problem, elements + 1, sets_, all.data(), factors.data());
        glp_set_row_bnds(problem, elements + 1, GLP_UP, 0, static_cast<double>(start.size()));
        factors[1] = -1;
        for (int row = 1; row <= elements; ++row) {
            const auto element = static_cast<std::size_t>(row - 1);
            std::vector<int> columns{0, sets_ + row};
            std::ranges::transform(system.holdersOf(element), std::back_inserter(columns),
                                   [](std::uint32_t set) { return static_cast<int>(set) + 1; });
            glp_set_mat_row(problem, row, static_cast<int>(columns.size()) - 1, columns.data(),
                            factors.data());
            glp_set_row_bnds(problem, row, GLP_LO, 0, 0);
            glp_set_col_bnds(problem, sets_ + row, GLP_DB, 0, 1);
            glp_set_obj_coef(problem, sets_ + row, system.weights()[element] / unit_);
        }
        for (const std::uint32_t set : start) {
            start_[1 + set] = 1;
            std::ranges::for_each(system.elementsOf(set), [&](std::uint32_t element) {
                start_[1 + system.sets() + element] = 1;
            });
        }
    }

    /// The choice is empty if it found none.
    Proof solve(double goal, int pivots, std::stop_token stop) {
        goal_ = goal;
        pivots_ = pivots;
        stop_ = std::move(stop);
        glp_smcp simplex;
        glp_init_smcp(&simplex);
        simplex.msg_lev = GLP_MSG_OFF;
        // In slices, so that a stop is heeded.
        simplex.it_lim = 200;
        int status = GLP_EITLIM;
        while (status == GLP_EITLIM && !isSpent()) {
            status = glp_simplex(problem_.get(), &simplex);
        }
        if (status != 0 || glp_get_status(problem_.get()) != GLP_OPT) {
            return {{}, system_.total()};
        }
        bound_ = unit_ * glp_get_obj_val(problem_.get());
        glp_iocp search;
        glp_init_iocp(&search);
        search.msg_lev = GLP_MSG_OFF;
        search.bt_tech = GLP_BT_BLB;
        search.tol_obj = kBoundRounding;
        search.tol_int = 1e-8;
        search.cb_func = [](glp_tree* tree, void* self) {
            static_cast<CoveringProgramme*>(self)->watch(tree);
        };
        search.cb_info = this;
        status = glp_intopt(problem_.get(), &search);
        Proof proof{{}, bound_};
        const int found = glp_mip_status(problem_.get());
        for (int set = 1; (found == GLP_OPT || found == GLP_FEAS) && set <= sets_; ++set) {
            proof.choice.insert(proof.choice.end(),
                                glp_mip_col_val(problem_.get(), set) > 0.5 ? 1 : 0,
                                static_cast<std::uint32_t>(set - 1));
        }
        proof.bound =
            status == 0 && found == GLP_OPT ? system_.weightOf(proof.choice) : proof.bound;
        return proof;
    }

private:
    [[nodiscard]] bool isSpent() const {
        return glp_get_it_cnt(problem_.get()) + kPivotsOfNode * nodes_ > pivots_ ||
               stop_.stop_requested();
    }

    void watch(glp_tree* tree) {
        if (glp_ios_reason(tree) == GLP_IHEUR && !start_.empty()) {
            glp_ios_heur_sol(tree, start_.data());
            start_.clear();
        }
        if (const int node = glp_ios_best_node(tree);
            glp_ios_reason(tree) == GLP_ISELECT && node != 0) {
            ++nodes_;
            bound_ = std::min(bound_, unit_ * glp_ios_node_bound(tree, node));
            if (roundedBound(system_, bound_) < goal_ || isSpent()) {
                glp_ios_terminate(tree);
            }
        }
    }

    /// What choosing a branch costs.
    static constexpr int kPivotsOfNode = 15;

    SilencedGlpk silenced_;
    const SetSystem& system_;
    double unit_;
    int sets_;
    std::unique_ptr<glp_prob, void (*)(glp_prob*)> problem_;
    /// By GLPK's numbers of the columns, until it has been handed over.
    std::vector<double> start_;
    double goal_ = 0;
    double bound_ = 0;
    int pivots_ = 0;
    int nodes_ = 0;
    std::stop_token stop_;
};

SetSystem restrictedTo(const SetSystem& system, const Choice& kept) {
    std::vector<std::vector<std::uint32_t>> holders(system.weights().size());
    for (std::uint32_t position = 0; position < kept.size(); ++position) {
        std::ranges::for_each(system.elementsOf(kept[position]),
                              [&](std::uint32_t element) { holders[element].push_back(position); });
    }
    SetSystem::Builder builder(kept.size());
    for (std::size_t element = 0; element < holders.size(); ++element) {
        builder.add(holders[element], system.weights()[element]);
    }
    return SetSystem(std::move(builder));
}

} // namespace

Relaxation relax(const SetSystem& system, std::size_t count, double known, double work) {
    const std::vector<double>& weights = system.weights();
    Relaxation best{system.total(), std::vector<double>(system.sets())};
    count = std::min(count, system.sets());
    if (count == 0 || weights.empty()) {
        return {0, best.penalties};
    }
    // At these prices the bound is the weight of the heaviest sets, which no later one exceeds.
    std::vector<double> prices = weights;
    std::vector<double> direction(weights.size());
    std::vector<double> costs(system.sets());
    Choice order(system.sets());
    std::iota(order.begin(), order.end(), 0);
    const int steps = static_cast<int>(
        std::clamp(work / (2.0 * static_cast<double>(system.incidences()) +
                           10.0 * static_cast<double>(weights.size() + order.size())),
                   30.0, 1500.0));
    for (int step = 0; step < steps && roundedBound(system, best.bound) > known; ++step) {
        for (std::size_t set = 0; set < costs.size(); ++set) {
            const std::span<const std::uint32_t> members = system.elementsOf(set);
            costs[set] = std::accumulate(
                members.begin(), members.end(), 0.0,
                [&](double sum, std::uint32_t element) { return sum + prices[element]; });
        }
        std::ranges::nth_element(order, order.begin() + static_cast<std::ptrdiff_t>(count - 1), {},
                                 [&](std::uint32_t set) { return std::pair(-costs[set], set); });
        // The direction remembers earlier subgradients, which damps their zigzag.
        constexpr double kMemory = 0.8;
        double bound = 0;
        for (std::size_t i = 0; i < weights.size(); ++i) {
            bound += weights[i] - prices[i];
            direction[i] = kMemory * direction[i] - (1 - kMemory);
        }
        for (const std::uint32_t set : std::span(order).first(count)) {
            bound += costs[set];
            std::ranges::for_each(system.elementsOf(set), [&](std::uint32_t element) {
                direction[element] += 1 - kMemory;
            });
        }
        if (bound < best.bound) {
            best.bound = bound;
            std::ranges::transform(costs, best.penalties.begin(), [&](double cost) {
                return std::max(0.0, costs[order[count - 1]] - cost);
            });
        }
        const double length = 0.3 * std::pow(0.003, 1.0 * step / steps);
        for (std::size_t i = 0; i < weights.size(); ++i) {
            prices[i] = step == 0 ? weights[i] / 2
                                  : std::clamp(prices[i] - length * weights[i] *
                                                               std::clamp(direction[i], -1.0, 2.0),
                                               0.0, weights[i]);
        }
    }
    return best;
}

Proof branchAndBound(const SetSystem& system, Choice start, double goal, double work,
                     const std::stop_token& stop) {
    const double known = system.weightOf(start);
    const Relaxation relaxed = relax(system, start.size(), known, work / 4);
    Proof proof{std::move(start), std::max(known, roundedBound(system, relaxed.bound))};
    if (proof.bound < goal || proof.bound <= known) {
        return proof;
    }
    // A set whose penalty takes the bound under the goal is in no choice that matters.
    Choice kept;
    Choice keptStart;
    for (std::uint32_t set = 0; set < system.sets(); ++set) {
        const bool isInStart = std::ranges::count(proof.choice, set) > 0;
        keptStart.insert(keptStart.end(), isInStart ? 1 : 0,
                         static_cast<std::uint32_t>(kept.size()));
        kept.insert(kept.end(),
                    isInStart ||
                            (relaxed.bound - relaxed.penalties[set]) * (1 + kBoundRounding) >= goal
                        ? 1
                        : 0,
                    set);
    }
    const SetSystem core = restrictedTo(system, kept);
    const double pivots = work / (3e3 + 5.0 * static_cast<double>(core.incidences()) +
                                  40.0 * static_cast<double>(core.weights().size()));
    // With fewer, not even the first linear programme would be solved.
    if (core.weights().empty() || pivots < 3.0 * static_cast<double>(core.weights().size())) {
        return proof;
    }
    Proof found = CoveringProgramme(core, keptStart)
                      .solve(goal, static_cast<int>(std::min(pivots, 1e9)), stop);
    std::ranges::transform(found.choice, found.choice.begin(),
                           [&](std::uint32_t position) { return kept[position]; });
    if (system.weightOf(found.choice) > known) {
        proof.choice = system.grown(found.choice, proof.choice.size());
    }
    const double underGoal = system.isWhole() ? std::ceil(goal) - 1 : std::nextafter(goal, 0);
    proof.bound = std::min(
        proof.bound, std::max({roundedBound(system, found.bound), system.weightOf(proof.choice),
                               kept.size() < system.sets() ? underGoal : 0}));
    return proof;
}

} // namespace quadcover
