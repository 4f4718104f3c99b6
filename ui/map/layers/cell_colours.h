#pragma once

#include "ui/map/layers/layer.h"

#include <map>

namespace quadcover {

/// The colours of one kind of cell, and their legend.
class CellColours {
    Q_DECLARE_TR_FUNCTIONS(quadcover::CellColours)

public:
    CellColours(const Picture& picture, CellKind kind);

    /// `isSettled` is false for a cell that is split, or that playback has only just classified.
    [[nodiscard]] QColor of(const CellTree::Node& node, bool isSettled) const;
    [[nodiscard]] QColor fillOf(const CellTree::Node& node, bool isSettled) const;
    [[nodiscard]] QList<LegendEntry> legend() const;

private:
    [[nodiscard]] bool isSinglingOut(const CellTree::Node& node, bool isSettled) const;
    [[nodiscard]] bool isMuted(const CellTree::Node& node, bool isSettled) const;
    [[nodiscard]] QList<LegendEntry> ruleLegend() const;
    [[nodiscard]] LegendEntry entry(const QString& label, const LeafResult& result,
                                    std::optional<std::int64_t> count) const;

    const Picture& picture_;
    const Theme& theme_;
    CellKind kind_;
    LeafColouring colouring_;
    /// Leaves by LeafRule, and the range of their samples. Counted only where the colouring needs
    /// it.
    std::map<LeafRule, std::int64_t> ruleCounts_;
    std::int64_t fewestSamples_ = std::numeric_limits<std::int64_t>::max();
    std::int64_t mostSamples_ = 0;
};

} // namespace quadcover
