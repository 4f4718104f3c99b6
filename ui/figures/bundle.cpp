#include "ui/figures/bundle.h"

#include "core/io/export/subjects.h"
#include "core/io/source/output_file.h"
#include "core/io/source/own_zip.h"
#include "core/reports/comparison_reports.h"

namespace quadcover {

Bundle::Bundle(const Project& project, MapContent map, double budgetSeconds,
               const RunControl& control) {
    files_["project.qcov"] = projectBytes(project).toStdString();
    MapFigure figure(std::move(map), {}, control.stop);
    addFigureFiles(files_, "map", {{}, figure.painting()});

    const LoadedScene content = project.measurable();

    const Comparison comparison =
        compareMethods(content.scene, project.options, budgetSeconds, Refinement::Beyond, control);
    findings_ = {{resultsReport(comparison).view(Report::View::File), traceTable(comparison),
                  multiplicityTable(comparison.reference),
                  findSubject("sensors").make({content}, false).table},
                 comparisonPlots(comparison, content.scene.surface == Surface::Earth)};
}

void Bundle::save(const std::filesystem::path& path) const {
    Archive files = files_;
    addFindingsFiles(files, findings_);
    writeFile(path, zip(files));
}

} // namespace quadcover
