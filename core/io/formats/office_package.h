#pragma once

#include "core/io/formats/xml.h"
#include "core/io/source/dataset.h"

#include <set>

namespace quadcover {

/// The zip of an xlsx file, whose parts may have any names and are found by their relationships:
/// ECMA-376, part 2. Valid while the dataset lives.
class OfficePackage {
public:
    struct Relationship {
        std::string id;
        /// The last word of its address, such as "styles", which both editions share.
        std::string type;
        /// The part that it leads to, as a path from the root.
        std::string path;
    };

    explicit OfficePackage(const Dataset& dataset);

    /// Those of the package itself if `path` is empty.
    [[nodiscard]] std::vector<Relationship> relationshipsOf(const std::string& path) const;
    /// The part that `from` is related to in this way. If it names none, the one at `usualPath`, or
    /// failing that nothing.
    [[nodiscard]] std::string related(const std::string& from, std::string_view type,
                                      const std::string& usualPath) const;

    /// Throws InputError if the part is missing.
    [[nodiscard]] XmlReader open(const std::string& path) const;
    /// An empty element if `path` is empty.
    [[nodiscard]] XmlElement whole(const std::string& path) const;

private:
    [[nodiscard]] bool has(const std::string& path) const;

    const SourceFile& file_;
    /// By their paths without regard to case and percent signs.
    std::map<std::string, std::string_view> parts_;
    mutable std::set<std::string> opened_;
};

} // namespace quadcover
