#pragma once

#include <QByteArray>
#include <QImage>

#include <functional>

namespace quadcover {

/// An endless animation of `count` opaque frames of one size, about ten seconds long, that rests on
/// its last. A frame is asked for when it is needed, and some twice. Throws OutputError.
[[nodiscard]] QByteArray gifBytes(std::size_t count,
                                  const std::function<QImage(std::size_t)>& frameAt);

} // namespace quadcover
