#include "ui/widgets/save_path.h"

#include "ui/widgets/recent_files.h"

#include <QFileDialog>
#include <QFileInfo>
#include <QHash>
#include <QMessageBox>

namespace quadcover {

QString SavePath::ask(QWidget* parent, const QString& name, const QStringList& extensions,
                      const QString& title) {
    const QHash<QString, QString> formats{{"geojson", "GeoJSON"},
                                          {"gpkg", "GeoPackage"},
                                          {"qcov", "QuadCover"},
                                          {"shp", "Shapefile"},
                                          {"tex", "LaTeX"}};
    QStringList filters;
    for (const QString& extension : extensions) {
        filters.push_back(
            QString("%1 (*.%2)").arg(formats.value(extension, extension.toUpper()), extension));
    }
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(extensions.front());
    dialog.selectFile(name + '.' + extensions.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(extensions.value(filters.indexOf(filter)));
    });
    while (dialog.exec() == QDialog::Accepted) {
        QString path = dialog.selectedFiles().value(0);
        if (extensions.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive)) {
            return path;
        }
        // Qt takes the end of "plan v1.2" for an extension, and so neither adds one nor warns.
        path += '.' + dialog.defaultSuffix();
        QMessageBox question(QMessageBox::Warning, title,
                             tr("%1 exists already. Replace it?").arg(QFileInfo(path).fileName()),
                             QMessageBox::Yes | QMessageBox::No, parent);
        question.setTextFormat(Qt::PlainText);
        question.setDefaultButton(QMessageBox::No);
        if (!QFileInfo::exists(path) || question.exec() == QMessageBox::Yes) {
            return path;
        }
    }
    return {};
}

} // namespace quadcover
