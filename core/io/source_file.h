#pragma once

#include "core/errors.h"
#include "core/message.h"

#include <filesystem>
#include <functional>
#include <string>

namespace quadcover {

/// Throws for a fault at a line of some text, wherever that came from.
using Refusal = std::function<void(const std::string& words, std::size_t line)>;

/// A local file that is being read, and the one place that words what is wrong with it.
class SourceFile {
public:
    /// Throws InputError unless this is a readable file with something in it.
    explicit SourceFile(std::filesystem::path path);

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    /// In lower case and with its dot, looking past a final ".gz".
    [[nodiscard]] std::string extension() const;
    [[nodiscard]] bool isGzipped() const { return isGzipped_; }

    /// The content, unpacked if it is gzipped.
    [[nodiscard]] std::string bytes() const;
    /// The content as UTF-8 without a byte-order mark, its lines ended by "\n".
    [[nodiscard]] std::string text() const;

    /// `words` behind the file's name, and the line if that is not zero.
    [[nodiscard]] std::string remark(const std::string& words, std::size_t line = 0) const;
    [[noreturn]] void refuse(const std::string& words, std::size_t line = 0) const {
        throw InputError(remark(words, line));
    }

    /// Valid while this lives.
    [[nodiscard]] Refusal refusal() const {
        return [this](const std::string& words, std::size_t line) { refuse(words, line); };
    }

private:
    std::filesystem::path path_;
    bool isGzipped_ = false;
};

} // namespace quadcover
