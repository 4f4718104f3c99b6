#pragma once

#include "core/io/scene/loaded_scene.h"
#include "core/io/source/archive.h"
#include "quadcover/coverage.h"

#include <QByteArray>
#include <QJsonObject>

namespace quadcover {

/// Raised with each change of the format. Every earlier version must go on opening, and a file of
/// each is kept among the tests. docs/project-files.md describes the format.
constexpr int kProjectVersion = 2;

/// All that a .qcov file holds.
struct Project {
    /// The region as drawn, unrepaired, and every sensor, on or off.
    LoadedScene content{};
    /// One for each sensor.
    std::vector<bool> isOn{};
    std::string title{};
    Options options{};
    /// The window's own; readers pass over keys that they do not know.
    QJsonObject view{};

    /// Ready for a method: the region repaired, and without the sensors that are off.
    [[nodiscard]] LoadedScene measurable() const;
};

/// By its extension, or by its first bytes if that was lost.
[[nodiscard]] bool isProjectPath(const std::filesystem::path& path);

/// The members of its zip.
[[nodiscard]] Archive projectMembers(const Project& project);
[[nodiscard]] QByteArray projectBytes(const Project& project);
/// Throws OutputError, and then leaves an older file whole.
void saveProject(const Project& project, const std::filesystem::path& path);

class SourceFile;
/// Throws InputError for a damaged file, or for one from a later version.
[[nodiscard]] Project readProject(const SourceFile& file);
/// The same for a file that is unzipped already.
[[nodiscard]] Project readProject(const SourceFile& file, const Archive& archive);

} // namespace quadcover
