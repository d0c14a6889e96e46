/* From positions to cells. */
#include "draw/board/internal.h"

/* Halves go away from the anchor, even after a rounding error, so mirror images stay so. */
static int cells_from_anchor(double offset, double factor)
{
    const double nudge = 1e-6;
    double cells = offset * factor;
    return (int)(cells + copysign(0.5 + nudge, cells));
}

Rect scale_tile(const Scale *scale, Point point)
{
    return (Rect){scale->shift.x + cells_from_anchor(point.x - scale->anchor.x, scale->factor.x),
                  scale->shift.y + cells_from_anchor(point.y - scale->anchor.y, scale->factor.y),
                  scale->tile.x, scale->tile.y};
}

Scale scale_around(Scale scale, Box bounds)
{
    scale.shift = (Spot){0, 0};
    Rect first = scale_tile(&scale, bounds.low);
    scale.shift = (Spot){scale.border.x - first.x, scale.border.y - first.y};

    Rect last = scale_tile(&scale, bounds.high);
    scale.sheet =
        (Spot){last.x + last.width + scale.border.x, last.y + last.height + scale.border.y};
    return scale;
}
