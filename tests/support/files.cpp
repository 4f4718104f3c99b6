#include "tests/support/files.h"

#include <gdal_priv.h>
#include <gdal_utils.h>
#include <zlib.h>

namespace quadcover::test {

std::filesystem::path translated(const std::filesystem::path& source,
                                 const std::filesystem::path& target,
                                 const QStringList& arguments) {
    GDALAllRegister();
    CPLStringList list;
    for (const QString& argument : arguments) {
        list.AddString(qPrintable(argument));
    }
    GDALVectorTranslateOptions* options = GDALVectorTranslateOptionsNew(list.List(), nullptr);
    GDALDatasetH input = GDALOpenEx(source.c_str(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr);
    GDALClose(GDALVectorTranslate(target.c_str(), nullptr, 1, &input, options, nullptr));
    GDALClose(input);
    GDALVectorTranslateOptionsFree(options);
    return target;
}

QByteArray gzipped(const QByteArray& content) {
    const Scratch scratch;
    gzFile file = gzopen(scratch.path("packed").c_str(), "wb1");
    gzwrite(file, content.data(), static_cast<unsigned>(content.size()));
    gzclose(file);
    return scratch.read("packed");
}

QString warningsOf(const LoadedScene& loaded) {
    QStringList lines;
    std::ranges::transform(loaded.warnings, std::back_inserter(lines), QString::fromStdString);
    return lines.join('\n');
}

} // namespace quadcover::test
