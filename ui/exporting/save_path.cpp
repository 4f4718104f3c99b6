#include "ui/exporting/save_path.h"

#include "ui/files/recent_files.h"

#include <QCoreApplication>
#include <QFileDialog>

namespace quadcover {

QString askSavePath(QWidget* parent, const QString& name, const QStringList& extensions) {
    const QHash<QString, QString> titles{
        {"geojson", "GeoJSON"}, {"gpkg", "GeoPackage"}, {"shp", "Shapefile"}, {"tex", "LaTeX"}};
    QStringList filters;
    for (const QString& extension : extensions) {
        filters.push_back(
            QString("%1 (*.%2)").arg(titles.value(extension, extension.toUpper()), extension));
    }
    QFileDialog dialog(parent, QCoreApplication::translate("quadcover::SavePath", "Export"),
                       lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(extensions.front());
    dialog.selectFile(name + '.' + extensions.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(extensions.value(filters.indexOf(filter)));
    });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace quadcover
