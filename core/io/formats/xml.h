#pragma once

#include "core/io/source/source_file.h"

#include <QXmlStreamReader>

#include <string>
#include <vector>

namespace quadcover {

/// An element with all that is in it. Names have no prefix, and are in lower case.
struct XmlElement {
    /// Empty for a run of text among elements.
    std::string name{};
    std::vector<std::pair<std::string, std::string>> attributes{};
    /// That of a run, or of an element that holds nothing else.
    std::string text{};
    std::vector<XmlElement> children{};
    std::size_t line = 0;

    /// Empty if it has none.
    [[nodiscard]] std::string_view attribute(std::string_view key) const;
    /// The first of that name, or an empty one.
    [[nodiscard]] const XmlElement& child(std::string_view key) const;
};

/// Goes through a document's elements without holding all of it. Undeclared prefixes do no harm.
class XmlReader {
public:
    /// `refuse` gets the line of a fault.
    XmlReader(std::string_view text, Refusal refuse);

    /// Goes on to the next start or end of an element. False at the end of the document.
    bool next();
    [[nodiscard]] bool isStart() const { return xml_.isStartElement(); }
    [[nodiscard]] std::string name() const;
    /// The element that starts here, without its content.
    [[nodiscard]] XmlElement opening() const;
    /// The element that starts here, whole. The reader is left at its end.
    XmlElement element(int depth = 0);
    /// Refuses the document if `depth` is past the limit.
    void limitDepth(int depth) const;

private:
    void advance();

    QXmlStreamReader xml_;
    Refusal refuse_;
};

} // namespace quadcover
