#pragma once

#include "ui/jobs/inspection.h"

#include <QCoreApplication>

namespace quadcover {

/// The algorithms as pseudocode, and what to say of each step of them.
class Explanation {
    Q_DECLARE_TR_FUNCTIONS(quadcover::Explanation)

public:
    enum class Line : std::uint8_t {
        Heading,
        Classify,
        Exterior,
        IsLeaf,
        Split,
        Recurse,
        Gather,
        Uniform,
        Green,
        Count,
        Several
    };

    struct CodeLine {
        Line line;
        int indent;
        /// Rich text.
        QString text;
    };

    struct Step {
        QList<Line> lit;
        QString sentence;
    };

    static QList<CodeLine> pseudocode(const std::string& method);

    /// One plain sentence on why the cell has its class.
    static QString whyClass(const CellDetails& cell, const Run& run);
    /// One on what is then done with it.
    static QString whatNext(const CellDetails& cell, const Run& run);

    static Step ofCell(const Inspection::Subject& subject, bool isOnlyClassified);
    static Step ofLevel(const Playback::Level& level, int depth);
    /// How a method without a quadtree proceeds.
    static QString ofSketch(const Sketch& sketch);
    static QString nameOf(CellKind kind);
};

} // namespace quadcover
