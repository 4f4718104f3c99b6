#pragma once

// Temporary files, which outlive neither their use nor a signal that ends the program.

#include <filesystem>
#include <shared_mutex>

namespace quadcover {

/// A new folder, removed with all that is in it. A folder also catches the journals and indexes
/// that SQLite and GDAL put beside a file.
class TemporaryFolder {
public:
    /// Throws std::system_error.
    explicit TemporaryFolder(const std::filesystem::path& parent);
    ~TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }

private:
    std::filesystem::path path_;
};

/// From now on SIGINT, SIGTERM and SIGHUP remove the temporary folders before they end the
/// program. One that is ignored, as under nohup, stays so. For main() to call, once.
void cleanUpOnSignals();

/// While the result lives, those signals wait. For short steps that must not be left half done.
[[nodiscard]] std::shared_lock<std::shared_mutex> postponeSignals();

} // namespace quadcover
