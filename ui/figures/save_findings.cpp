#include "ui/figures/save_findings.h"

#include "core/io/export/latex_table.h"
#include "core/io/formats/csv_writer.h"
#include "core/io/source/output_file.h"
#include "core/methods/registry.h"
#include "ui/figures/map_figure.h"
#include "ui/figures/plot_figure.h"

namespace quadcover {

void addFigureFiles(Archive& files, const std::string& name, const Figure& figure) {
    for (const char* extension : {".svg", ".pdf", ".png"}) {
        files[name + extension] =
            figureBytes(figureFormatOf(name + extension), figure).toStdString();
    }
}

void addFindingsFiles(Archive& files, const Findings& findings) {
    for (const Table& table : findings.tables) {
        files[table.name + ".csv"] = toCsv(table).toStdString();
        files[table.name + ".tex"] = toLatex(table);
    }
    for (const Plot& plot : findings.plots) {
        addFigureFiles(files, plot.name, {{}, plotFigure(plot)});
    }
    for (const auto& [name, scene] : findings.scenes) {
        const Picture picture =
            stillPicture(contentOf({scene}, {}), defaultDisplayOptions(), RunDetail::Cells);
        for (const char* layer : {"cells", "heatmap"}) {
            MapFigure map({picture, layersNamed({"basemap", "grid", "region", "sensors", layer})},
                          {});
            addFigureFiles(files, name + '-' + layer, {{}, map.painting()});
        }
    }
}

void saveFindings(const Findings& findings, const std::filesystem::path& folder) {
    makeFolder(folder);
    Archive files;
    addFindingsFiles(files, findings);
    for (const auto& [name, content] : files) {
        writeFile(folder / name, QByteArray::fromStdString(content));
    }
}

} // namespace quadcover
