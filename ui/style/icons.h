#pragma once

#include <QIcon>

namespace quadcover {

/// The icon resources/icons/`name`.svg, drawn at whatever size is asked for in the palette's
/// colour.
[[nodiscard]] QIcon icon(const QString& name);

} // namespace quadcover
