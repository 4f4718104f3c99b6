#include "core/experiments/experiment.h"

#include "core/base/message.h"
#include "core/experiments/experiment_context.h"

#include <algorithm>
#include <array>

namespace quadcover {

Findings tableExperiment(ExperimentContext& context);
Findings verticesExperiment(ExperimentContext& context);
Findings circlesExperiment(ExperimentContext& context);
Findings caribbeanExperiment(ExperimentContext& context);
Findings sensitivityExperiment(ExperimentContext& context);
Findings toleranceExperiment(ExperimentContext& context);

std::span<const Experiment> allExperiments() {
    static constexpr std::array kExperiments{Experiment{"table", 1, tableExperiment},
                                             Experiment{"vertices", 10, verticesExperiment},
                                             Experiment{"circles", 7, circlesExperiment},
                                             Experiment{"caribbean", 1, caribbeanExperiment},
                                             Experiment{"sensitivity", 7, sensitivityExperiment},
                                             Experiment{"tolerance", 4, toleranceExperiment}};
    return kExperiments;
}

std::string Claim::verdictText() const {
    if (verdict == Verdict::Unclear) {
        return Message::tr("unclear").text();
    }
    return verdict == Verdict::Holds ? Message::tr("holds").text()
                                     : Message::tr("does not hold").text();
}

void validateExperiment(std::string_view name) {
    if (name != "all" && std::ranges::count(allExperiments(), name, &Experiment::name) == 0) {
        throw OptionError(Message::tr("there is no experiment \"%1\"; choose one of %2, or all")
                              .with(name, listOf(allExperiments(), &Experiment::name)));
    }
}

void runExperiment(std::string_view name, const ExperimentSetup& setup, const RunControl& control,
                   const std::function<void(const Findings&)>& onFindings) {
    validateExperiment(name);
    validate({.threads = setup.threads});
    std::vector<Experiment> chosen;
    double weight = 0;
    for (const Experiment& experiment : allExperiments()) {
        if (name == "all" || name == experiment.name) {
            chosen.push_back(experiment);
            weight += experiment.weight;
        }
    }
    Job job(control, 1);
    for (const Experiment& experiment : chosen) {
        ExperimentContext context(setup, control.stop, [&](double progress) {
            job.advance(progress * experiment.weight / weight);
        });
        Findings findings = experiment.run(context);
        const std::string prefix = std::string(experiment.name) + '-';
        Table& claims = findings.tables.emplace_back(Table{
            "claims", Message::tr("The paper's claims").text(), {"claim", "verdict", "measured"}});
        for (Claim& claim : findings.claims) {
            claims.rows.push_back(rowOf(claim.statement, claim.verdictText(), claim.measured));
            std::ranges::for_each(claim.results,
                                  [&](std::string& result) { result.insert(0, prefix); });
        }
        std::ranges::for_each(findings.tables, [&](Table& table) { table.name.insert(0, prefix); });
        std::ranges::for_each(findings.plots, [&](Plot& plot) { plot.name.insert(0, prefix); });
        onFindings(findings);
    }
    job.finish();
}

} // namespace quadcover
