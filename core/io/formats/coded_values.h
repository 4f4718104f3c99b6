#pragma once

#include "core/io/formats/rows.h"
#include "core/io/source/input_options.h"

#include <map>

namespace quadcover {

/// The domain of a field that stores codes, such as 2, and shows names, such as "4 km".
class CodedValues {
public:
    CodedValues() = default;
    /// `names` is by the codes. One that a filter on `field` asks for stays a code, so that a value
    /// can be asked for either way.
    CodedValues(std::map<std::string, std::string> names, const std::string& field,
                const InputOptions& options);

    /// As it is, unless it is one of the codes.
    [[nodiscard]] TableCell named(TableCell value) const;

private:
    std::map<std::string, std::string> names_;
};

} // namespace quadcover
