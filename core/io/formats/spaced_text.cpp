#include "core/io/formats/spaced_text.h"

#include "core/base/message.h"
#include "core/io/source/limits.h"
#include "core/io/text/words.h"

#include <algorithm>

namespace quadcover {
namespace {

std::string_view nextLine(std::string_view text, std::size_t& position) {
    const std::string_view line = text.substr(position, text.find('\n', position) - position);
    position += line.size() + 1;
    return line;
}

/// Where each UTF-8 character of a line begins.
std::vector<std::size_t> characterStarts(std::string_view line) {
    std::vector<std::size_t> starts;
    for (std::size_t i = 0; i < line.size(); ++i) {
        if (static_cast<unsigned char>(line[i]) >> 6U != 2) {
            starts.push_back(i);
        }
    }
    return starts;
}

std::vector<SpacedText::Gap> gapsIn(std::span<const std::string_view> lines) {
    std::vector<bool> isInked;
    for (const std::string_view line : lines) {
        const std::vector<std::size_t> starts = characterStarts(line);
        isInked.resize(std::max(isInked.size(), starts.size()));
        for (std::size_t i = 0; i < starts.size(); ++i) {
            isInked[i] = isInked[i] || line[starts[i]] != ' ';
        }
    }
    std::vector<SpacedText::Gap> gaps;
    std::size_t gapStart = 0;
    for (std::size_t i = 1; i < isInked.size(); ++i) {
        gapStart = isInked[i - 1] && !isInked[i] ? i : gapStart;
        if (!isInked[i - 1] && isInked[i] && gapStart > 0) {
            gaps.push_back({gapStart, i});
        }
    }
    return gaps;
}

} // namespace

bool SpacedText::next(TableRow& row) {
    for (row.followsGap = false; position_ < text_.size(); row.followsGap = true) {
        const std::string_view line = nextLine(text_, position_);
        row.line = ++line_;
        row.cells.clear();
        row.fault.clear();
        row.isSpaced = gaps_.empty() && spacing_ != Spacing::Wide;
        if (!trimmed(line).empty()) {
            gaps_.empty() ? cutAtSpaces(line, row) : cutAtGaps(line, row);
            return true;
        }
    }
    return false;
}

void SpacedText::cutAtSpaces(std::string_view line, TableRow& row) const {
    const auto endOfWord = [this](std::string_view rest) {
        return spacing_ == Spacing::Wide ? rest.find("  ") : rest.find_first_of(" \t");
    };
    const auto continuesCell = [&](std::string_view word) {
        const std::string& before = row.cells.back().text;
        // The unit in "radius (km)" is not a column.
        return word.starts_with('(') || word.starts_with('[') ||
               (spacing_ == Spacing::NotBeforeSuffix && std::ranges::any_of(before, isDigit) &&
                (isAmong(word, " N S E W O ") || unitIn(word) != nullptr));
    };
    for (line = trimmed(line); !line.empty();) {
        const bool isQuoted = line.front() == '"' && line.find('"', 1) != std::string_view::npos;
        const std::size_t end =
            std::min(isQuoted ? line.find('"', 1) + 1 : endOfWord(line), line.size());
        const std::string_view word = isQuoted ? line.substr(1, end - 2) : line.substr(0, end);
        if (!isQuoted && !row.cells.empty() && continuesCell(word)) {
            row.cells.back().text.append(" ").append(word);
        } else if (row.cells.size() == limits::kColumns) {
            row.fault =
                Message::tr("it has more than the limit of %1 columns").with(limits::kColumns);
            return;
        } else {
            row.cells.push_back({.text = std::string(word), .isQuoted = isQuoted});
        }
        line = trimmed(line.substr(end));
    }
}

void SpacedText::cutAtGaps(std::string_view line, TableRow& row) const {
    const std::vector<std::size_t> starts = characterStarts(line);
    const auto byteAt = [&](std::size_t character) {
        return character < starts.size() ? starts[character] : line.size();
    };
    std::size_t from = 0;
    for (const Gap& gap : gaps_) {
        // A later line may reach into a gap from either side, and is cut where it still has a
        // space.
        std::size_t cut = gap.first;
        while (cut < gap.end && cut < starts.size() && line[starts[cut]] != ' ') {
            ++cut;
        }
        if (cut == gap.end) {
            row.fault =
                Message::tr("it does not line up with the columns of the lines above").text();
        }
        row.cells.push_back({std::string(trimmed(line.substr(from, byteAt(cut) - from)))});
        from = byteAt(cut);
    }
    row.cells.push_back({std::string(trimmed(line.substr(from)))});
}

std::vector<std::vector<SpacedText::Gap>> possibleGaps(std::string_view text) {
    constexpr std::size_t kLinesSeen = 300;
    constexpr std::size_t kLatestStart = 12;
    constexpr std::size_t kLongestLine = 4096;
    std::vector<std::string_view> lines;
    for (std::size_t position = 0; position < text.size() && lines.size() < kLinesSeen;) {
        if (const std::string_view line = nextLine(text, position); !trimmed(line).empty()) {
            lines.push_back(line.substr(0, kLongestLine));
        }
    }
    std::vector<std::vector<SpacedText::Gap>> sets;
    const auto add = [&](std::vector<SpacedText::Gap> gaps) {
        if (!gaps.empty() && std::ranges::count(sets, gaps) == 0) {
            sets.push_back(std::move(gaps));
        }
    };
    const std::span<const std::string_view> early =
        std::span(lines).first(std::min(kLatestStart, lines.size()));
    for (const std::string_view& line : early) {
        // A rule of dashes under the header marks the columns out exactly.
        if (line.find_first_not_of("-= ") == std::string_view::npos) {
            add(gapsIn({&line, 1}));
        }
    }
    for (std::size_t start = 0; start < early.size() && start + 1 < lines.size(); ++start) {
        add(gapsIn(std::span(lines).subspan(start)));
    }
    return sets;
}

} // namespace quadcover
