#include "core/io/formats/kml_text.h"

#include "core/io/text/words.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <span>

namespace quadcover {
namespace {

bool startsReference(std::string_view text) {
    const std::size_t end = text.substr(0, 10).find(';');
    if (end == std::string_view::npos) {
        return false;
    }
    const std::string_view name = text.substr(1, end - 1);
    if (!name.starts_with('#')) {
        return isAmong(name, " amp lt gt quot apos ");
    }
    const bool isHex = name.starts_with("#x");
    const long code =
        std::strtol(std::string(name.substr(isHex ? 2 : 1)).c_str(), nullptr, isHex ? 16 : 10);
    return code >= ' ' || code == '\t' || code == '\n' || code == '\r';
}

/// With three numbers a point, the heights are nearly always all alike or beyond any latitude.
std::size_t numbersInAPoint(std::span<const double> numbers) {
    const auto fits = [&](std::size_t stride) {
        for (std::size_t i = 0; i + 1 < numbers.size(); i += stride) {
            if (std::abs(numbers[i]) > 360 || std::abs(numbers[i + 1]) > 90) {
                return false;
            }
        }
        return numbers.size() % stride == 0;
    };
    const auto closes = [&](std::size_t stride) {
        return std::ranges::equal(numbers.first(2), numbers.last(stride).first(2));
    };
    if (!fits(2) || !fits(3)) {
        return fits(2) ? 2 : std::array{0U, 3U}[fits(3) ? 1 : 0];
    }
    bool isLevel = true;
    for (std::size_t i = 2; i < numbers.size(); i += 3) {
        isLevel = isLevel && numbers[i] == numbers[2];
    }
    if (isLevel || closes(2) != closes(3)) {
        return isLevel || closes(3) ? 3 : 2;
    }
    return 0;
}

std::string withoutMarkup(std::string_view html) {
    std::string text;
    for (std::size_t at = 0; at < html.size(); ++at) {
        const std::size_t close =
            html[at] == '<' ? html.substr(at, 500).find('>') : std::string_view::npos;
        if (close == std::string_view::npos) {
            text += html[at];
            continue;
        }
        const std::string tag = lowerCase(html.substr(at + 1, close - 1));
        const std::string_view name = std::string_view(tag).substr(0, tag.find_first_of(" /\n", 1));
        if (isAmong(name, " /td /th ")) {
            text += '\x1F';
        } else if (isAmong(name, " br tr /tr p /p li /li div /div ")) {
            text += '\x1E';
        }
        at += close;
    }
    return text;
}

} // namespace

std::string mendedKml(std::string_view text) {
    std::string mended;
    mended.reserve(text.size());
    const auto keep = [&](std::string_view part) {
        std::ranges::replace_copy_if(
            part, std::back_inserter(mended),
            [](unsigned char c) { return c < ' ' && c != '\n' && c != '\t'; }, ' ');
    };
    const auto take = [&](std::size_t count) {
        const std::string_view part = text.substr(0, count);
        text.remove_prefix(part.size());
        return part;
    };
    // The declaration may name an encoding that the text is no longer in.
    if (const std::size_t end = text.substr(0, 300).find("?>");
        end != std::string_view::npos && trimmed(text).starts_with("<?xml")) {
        mended.assign(lineAt(text, end) - 1, '\n');
        take(end + 2);
    }
    constexpr std::string_view kDescription = "<description>";
    while (!text.empty()) {
        keep(take(text.find_first_of("&<")));
        if (text.starts_with("<![CDATA[")) {
            keep(take(text.find("]]>")));
        } else if (text.starts_with("<!--")) {
            keep(take(text.find("-->")));
        } else if (text.starts_with(kDescription)) {
            keep(take(kDescription.size()));
            const std::string_view content = text.substr(0, text.find("</description>"));
            if (content.size() == text.size()) {
                keep(take(content.size()));
            } else if (content.find('<') != std::string_view::npos &&
                       content.find("]]>") == std::string_view::npos) {
                keep(std::string("<![CDATA[").append(take(content.size())).append("]]>"));
            }
        } else if (text.starts_with('&') && !startsReference(text)) {
            keep(take(1));
            mended += "amp;";
        } else if (text.size() > 1 && text[0] == '<' &&
                   (text[1] == ' ' || text[1] == '=' || isDigit(text[1]))) {
            take(1);
            mended += "&lt;";
        } else {
            keep(take(1));
        }
    }
    return mended;
}

std::optional<Ring> parseKmlCoordinates(std::string_view written, bool& hasHeights) {
    const std::string plain = plainWords(written); // For no-break spaces.
    const std::string_view text = plain;
    // White space parts two points, unless a comma stands beside it.
    std::vector<double> numbers;
    std::vector<std::size_t> sizes;
    std::size_t lastEnd = 0;
    for (const std::string_view word : splitAt(text, " \t\n,;")) {
        const std::optional<double> number = parseNumber(word);
        if (!number) {
            return std::nullopt;
        }
        const auto start = static_cast<std::size_t>(word.data() - text.data());
        if (sizes.empty() || text.substr(lastEnd, start - lastEnd).find(',') == std::string::npos) {
            sizes.push_back(0);
        }
        ++sizes.back();
        numbers.push_back(*number);
        lastEnd = start + word.size();
    }
    if (sizes.size() == numbers.size() || (sizes.size() == 1 && numbers.size() > 5)) {
        const std::size_t stride = numbers.empty() ? 2 : numbersInAPoint(numbers);
        sizes.assign(stride > 0 ? numbers.size() / stride : 1, stride);
    }
    Ring ring;
    std::size_t first = 0;
    for (const std::size_t size : sizes) {
        if (size != 2 && size != 3) {
            return std::nullopt;
        }
        ring.push_back({numbers[first], numbers[first + 1]});
        hasHeights = hasHeights || (size == 3 && numbers[first + 2] != 0);
        first += size;
    }
    return ring;
}

std::vector<std::pair<std::string, std::string>> fieldsInBalloon(std::string_view html) {
    constexpr std::size_t kLongestName = 40;
    // A comma before the next name parts two fields, and any other may be a decimal mark.
    static const QRegularExpression kNextField(R"(,\s*(?=[^\W\d][\w ()]*[:=]))");
    const std::string text = html.empty() ? ""
                                          : QString::fromStdString(withoutMarkup(html))
                                                .replace("&nbsp;", " ")
                                                .replace("&amp;", "&")
                                                .replace("：", ":")
                                                .replace(kNextField, ";")
                                                .toStdString();
    const bool isTable = text.find('\x1F') != std::string::npos;
    std::vector<std::pair<std::string, std::string>> fields;
    for (const std::string_view line : splitAt(text, isTable ? "\x1E" : "\x1E\n;|")) {
        const std::size_t cut = line.find_first_of(isTable ? "\x1F" : ":=");
        const std::string_view name = trimmed(line.substr(0, cut));
        std::string_view value = cut < line.size() ? trimmed(line.substr(cut + 1)) : "";
        value = trimmed(value.substr(0, value.size() - (value.ends_with('\x1F') ? 1 : 0)));
        if (!name.empty() && name.size() <= kLongestName && !value.empty() &&
            !value.starts_with("//") && value.find('\x1F') == std::string_view::npos) {
            fields.emplace_back(name.substr(0, name.find_last_not_of(':') + 1), value);
        }
    }
    return fields;
}

} // namespace quadcover
