#include "ui/figures/save_findings.h"

#include "core/io/output_file.h"
#include "core/io/table_text.h"
#include "ui/figures/plot_figure.h"

namespace quadcover {

void saveFindings(const Findings& findings, const std::filesystem::path& folder) {
    makeFolder(folder);
    for (const Table& table : findings.tables) {
        writeFile(folder / (table.name + ".csv"), toCsv(table));
    }
    for (const Plot& plot : findings.plots) {
        const Page page{.title = QString::fromStdString(plot.title)};
        for (const char* extension : {".svg", ".pdf", ".png"}) {
            const std::filesystem::path path = folder / (plot.name + extension);
            writeFile(path, figureBytes(figureFormatOf(path), page, plotFigure(plot)));
        }
    }
}

} // namespace quadcover
