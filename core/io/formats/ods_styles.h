#pragma once

#include "core/io/formats/cell_format.h"
#include "core/io/formats/xml.h"

#include <map>

namespace quadcover {

/// The number formats of an ODS file's cell styles: OpenDocument 1.3, part 3, 16.29.
class OdsStyles {
public:
    /// Takes the styles in an <office:styles> or an <office:automatic-styles>.
    void add(const XmlElement& list);

    /// Plain for a style that is not known.
    [[nodiscard]] const CellFormat& formatOf(const std::string& cellStyle);

private:
    struct CellStyle {
        std::string parent;
        std::string dataStyle;
    };

    [[nodiscard]] std::string dataStyleOf(std::string cellStyle) const;

    std::map<std::string, CellStyle> cellStyles_;
    std::map<std::string, XmlElement> dataStyles_;
    std::map<std::string, CellFormat> formats_;
};

} // namespace quadcover
