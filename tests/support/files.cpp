#include "tests/support/files.h"

#include "core/io/source/own_zip.h"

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

QByteArray workbook(const QList<QStringList>& rows) {
    QString sheet = "<worksheet><sheetData>";
    for (const QStringList& row : rows) {
        sheet += "<row>";
        for (const QString& cell : row) {
            sheet += cell.startsWith('=') || cell.startsWith('~')
                         ? QString(R"(<c s="%1"><v>%2</v></c>)")
                               .arg(cell.startsWith('~') ? "1" : "0", cell.mid(1))
                         : R"(<c t="inlineStr"><is><t>)" + cell.toHtmlEscaped() + "</t></is></c>";
        }
        sheet += "</row>";
    }
    // As Excel leaves it when a whole sheet was once formatted.
    sheet += R"(<row r="1048576"><c r="XFD1048576" s="1"/></row></sheetData></worksheet>)";
    return zip(
        {{"xl/workbook.xml",
          R"(<workbook><sheets><sheet name="Masts" r:id="a"/></sheets></workbook>)"},
         {"xl/_rels/workbook.xml.rels",
          R"(<Relationships><Relationship Id="a" Target="s.xml"/></Relationships>)"},
         {"xl/styles.xml",
          R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0\ &quot;km&quot;"/></numFmts>)"
          R"(<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>)"},
         {"xl/s.xml", sheet.toStdString()}});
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
