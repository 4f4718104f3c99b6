#pragma once

#include "core/errors.h"
#include "core/io/reading.h"
#include "core/message.h"

#include <filesystem>
#include <functional>
#include <memory>
#include <string>

namespace quadcover {

/// Throws for a fault at a line of some text, wherever that came from.
using Refusal = std::function<void(const std::string& words, std::size_t line)>;

/// A file that is being read, on disk or out of an archive, and the one place that words what is
/// wrong with it. Copies share the content.
class SourceFile {
public:
    /// Throws InputError unless this is a readable local file with something in it.
    explicit SourceFile(const std::filesystem::path& path);
    /// `name` is for messages.
    SourceFile(std::string name, std::string content);

    [[nodiscard]] const std::string& name() const { return name_; }
    /// Empty unless the content lies on disk as it is.
    [[nodiscard]] const std::filesystem::path& plainPath() const { return plainPath_; }
    /// In lower case and with its dot, looking past a final ".gz".
    [[nodiscard]] std::string extension() const;

    /// The first few thousand bytes, which tell the format.
    [[nodiscard]] const std::string& head() const { return head_; }
    /// The content, unpacked if it is gzipped.
    [[nodiscard]] std::shared_ptr<const std::string> bytes() const;
    /// The content as UTF-8 without a byte-order mark, its lines ended by "\n".
    [[nodiscard]] std::string text(const Reading& reading) const;

    /// `words` behind the file's name, and the line if that is not zero.
    [[nodiscard]] std::string remark(const std::string& words, std::size_t line = 0) const;
    [[noreturn]] void refuse(const std::string& words, std::size_t line = 0) const {
        throw InputError(remark(words, line));
    }
    [[noreturn]] void refuseAsTooLarge() const;
    /// Valid while this lives.
    [[nodiscard]] Refusal refusal() const {
        return [this](const std::string& words, std::size_t line) { refuse(words, line); };
    }

private:
    void hold(std::string content);

    std::string name_;
    std::filesystem::path plainPath_;
    std::string head_;
    std::shared_ptr<const std::string> content_;
};

} // namespace quadcover
