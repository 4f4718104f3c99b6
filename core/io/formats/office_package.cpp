#include "core/io/formats/office_package.h"

#include "core/io/text/words.h"

#include <algorithm>

namespace quadcover {
namespace {

std::string partKey(const std::string& path) {
    const std::string decoded =
        QByteArray::fromPercentEncoding(QByteArray::fromStdString(path)).toStdString();
    return lowerCase((std::filesystem::path("/") / decoded).lexically_normal().string());
}

} // namespace

OfficePackage::OfficePackage(const Dataset& dataset) : file_(dataset.file) {
    for (const auto& [path, content] : dataset.parts) {
        parts_.try_emplace(partKey(path), content);
    }
}

bool OfficePackage::has(const std::string& path) const {
    return parts_.contains(partKey(path));
}

std::vector<OfficePackage::Relationship>
OfficePackage::relationshipsOf(const std::string& path) const {
    const std::filesystem::path folder = std::filesystem::path(path).parent_path();
    const std::string list =
        folder / "_rels" / std::filesystem::path(path).filename().concat(".rels");
    const XmlElement links = whole(has(list) ? list : "");
    std::vector<Relationship> found;
    for (const XmlElement& link : links.children) {
        std::string target(link.attribute("target"));
        std::ranges::replace(target, '\\', '/');
        const std::string_view type = link.attribute("type");
        if (!target.empty()) {
            found.push_back({std::string(link.attribute("id")),
                             std::string(type.substr(type.rfind('/') + 1)),
                             (folder / target).lexically_normal().relative_path().string()});
        }
    }
    return found;
}

std::string OfficePackage::related(const std::string& from, std::string_view type,
                                   const std::string& usualPath) const {
    for (const Relationship& link : relationshipsOf(from)) {
        if (link.type == type && has(link.path)) {
            return link.path;
        }
    }
    return has(usualPath) ? usualPath : "";
}

XmlReader OfficePackage::open(const std::string& path) const {
    const auto part = parts_.find(partKey(path));
    if (part == parts_.end()) {
        file_.refuse(Message::tr("the workbook lacks its part %1; save or download it again")
                         .with(excerpt(path)));
    }
    // Each reading counts, or a small file could list one large sheet without end.
    if (!opened_.insert(part->first).second) {
        file_.countUnpacked(part->second.size());
    }
    return {part->second, [this, path](const std::string& words, std::size_t /*line*/) {
                file_.refuse(Message::tr("%1: %2").with(printable(path), words));
            }};
}

XmlElement OfficePackage::whole(const std::string& path) const {
    if (path.empty()) {
        return {};
    }
    XmlReader xml = open(path);
    return xml.next() ? xml.element() : XmlElement();
}

} // namespace quadcover
