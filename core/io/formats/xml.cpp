#include "core/io/formats/xml.h"

#include "core/io/source/limits.h"
#include "core/io/text/words.h"

#include <algorithm>

namespace quadcover {
namespace {

std::string localName(QStringView qualified) {
    const QByteArray name = qualified.sliced(qualified.indexOf(':') + 1).toUtf8();
    return lowerCase({name.begin(), name.end()});
}

} // namespace

std::string_view XmlElement::attribute(std::string_view key) const {
    const auto found =
        std::ranges::find_if(attributes, [&](const auto& entry) { return entry.first == key; });
    return found != attributes.end() ? std::string_view(found->second) : "";
}

const XmlElement& XmlElement::child(std::string_view key) const {
    static const XmlElement kNone;
    const auto found = std::ranges::find(children, key, &XmlElement::name);
    return found != children.end() ? *found : kNone;
}

XmlReader::XmlReader(std::string_view text, Refusal refuse)
    : xml_(QByteArrayView(text).toByteArray()), refuse_(std::move(refuse)) {
    xml_.setNamespaceProcessing(false);
}

void XmlReader::advance() {
    xml_.readNext();
    const auto line = static_cast<std::size_t>(xml_.lineNumber());
    if (xml_.error() == QXmlStreamReader::PrematureEndOfDocumentError) {
        refuse_(Message::tr("it is cut off here; save or download it again").text(), line);
    } else if (xml_.hasError()) {
        refuse_(Message::tr("this is not well-formed XML (%1); mend it there, or export it again")
                    .with(xml_.errorString().toStdString()),
                line);
    } else if (!xml_.entityDeclarations().isEmpty()) {
        // They can make a small file expand without bound.
        refuse_(Message::tr("it declares entities of its own; export it again without them").text(),
                line);
    }
}

bool XmlReader::next() {
    do {
        advance();
    } while (!xml_.isStartElement() && !xml_.isEndElement() && !xml_.isEndDocument());
    return !xml_.isEndDocument();
}

std::string XmlReader::name() const {
    return localName(xml_.qualifiedName());
}

XmlElement XmlReader::opening() const {
    XmlElement element{.name = name(), .line = static_cast<std::size_t>(xml_.lineNumber())};
    for (const QXmlStreamAttribute& attribute : xml_.attributes()) {
        element.attributes.emplace_back(localName(attribute.qualifiedName()),
                                        attribute.value().toUtf8().toStdString());
    }
    return element;
}

XmlElement XmlReader::element(int depth) {
    limitDepth(depth);
    XmlElement whole = opening();
    const auto keepRun = [&] {
        if (!whole.text.empty()) {
            whole.children.push_back({.text = std::exchange(whole.text, {})});
        }
    };
    for (advance(); !xml_.isEndElement(); advance()) {
        if (xml_.isStartElement()) {
            keepRun();
            whole.children.push_back(element(depth + 1));
        } else if (xml_.isCharacters()) {
            whole.text += xml_.text().toUtf8().toStdString();
        }
    }
    if (!whole.children.empty()) {
        keepRun();
    }
    return whole;
}

void XmlReader::limitDepth(int depth) const {
    if (depth > 8 * limits::kNesting) {
        refuse_(Message::tr("its folders or geometries are nested too deep; export it again as a "
                            "flat list")
                    .text(),
                static_cast<std::size_t>(xml_.lineNumber()));
    }
}

} // namespace quadcover
