import random

import pytest
from pytest import approx

from rigcalc.errors import CalcError
from rigcalc.mechanics import sections
from rigcalc.units.names import cm


def test_the_channel_of_the_geos12_original():
    y = sections.channel_about_y.quietly(4 * cm, 3.6 * cm, 0.3 * cm)
    z = sections.channel_about_z.quietly(4 * cm, 3.6 * cm, 0.3 * cm)
    found = [y.A / cm**2, y.I_yy / cm**4, y.W_y / cm**3, y.W_y_pl / cm**3]
    found += [z.y_s / cm, z.I_zz / cm**4, z.W_z1 / cm**3, z.W_z2 / cm**3, z.S_z / cm**3]
    assert found == approx([3.18, 8.35, 4.18, 4.86, 1.12, 4.20, 3.30, 1.81, 1.62], abs=0.005)


def test_the_tube_and_the_bolt_of_the_geos12_original():
    tube = sections.thin_box.quietly(5.8 * cm, 5.3 * cm, 0.4 * cm)
    bolt = sections.circle_plastic_modulus.quietly(2.2 * cm)
    assert [tube.I_yy / cm**4, tube.W_pl / cm**3, bolt / cm**3] == approx([33.8, 15.38, 1.775], rel=1e-3)


@pytest.mark.parametrize(
    ("section", "sizes", "message"),
    [
        (sections.round_tube, (3, 2), "more than half"),
        (sections.square_tube, (3, 2), "more than half"),
        (sections.thin_box, (8, 3, 2), "more than half"),
        (sections.channel_about_y, (8, 4, 0.5, 4), "do not fit"),
        (sections.channel_about_z, (0.5, 4, 8), "do not fit"),
        (sections.channel_about_z, (8, 12, 0.5, 2), "within the flange"),  # its centre would be at the tip
        (sections.channel_about_z, (8, 12, 0.5, 2, 11), "within the flange"),
        (sections.pierced_channel_plastic_modulus_z, (8, 12, 0.5, 6, 4), "within the flange"),
    ],
)
def test_a_shape_that_cannot_exist_is_refused(section, sizes, message):
    with pytest.raises(CalcError, match=message):
        section(*(size * cm for size in sizes))


def fibres(h, b, t, solid):
    """The web and thin slices of both flanges, as (distance from the web, area)."""
    step = (b - t / 2) / 4000
    places = ((k + 0.5) * step for k in range(4000))
    return [(0, t * (h - t)), *((y, 2 * t * step) for y in places if solid(y))]


@pytest.mark.parametrize("seed", range(6))
def test_a_channel_with_openings_against_summed_fibres(seed):
    draw = random.Random(seed).uniform
    h, b, t, opening = draw(4, 10), draw(8, 14), draw(0.2, 0.6), draw(1, 4)
    from_tip = draw(opening / 2 + 0.1, b - t - opening / 2)
    parts = fibres(h, b, t, lambda y: abs(b - t / 2 - from_tip - y) > opening / 2)
    area = sum(a for _, a in parts)
    centroid = sum(y * a for y, a in parts) / area
    second = sum((y - centroid) ** 2 * a for y, a in parts)
    first = sum((y - centroid) * a for y, a in parts if y > centroid)
    z = sections.channel_about_z.quietly(h * cm, b * cm, t * cm, opening * cm, from_tip * cm)
    found = [z.A / cm**2, z.y_s / cm, z.I_zz / cm**4, z.S_z / cm**3]
    assert found == approx([area, centroid, second, first], rel=2e-3)


@pytest.mark.parametrize(("h", "b"), [(4.3, 3.6), (10, 2), (3, 9)])
def test_the_plastic_modulus_is_the_least_first_moment_about_any_axis(h, b):
    parts = fibres(h, b, 0.3, lambda y: True)
    least = min(sum(abs(y - axis) * a for y, a in parts) for axis, _ in parts[::40])
    found = sections.channel_plastic_modulus_z.quietly((h - 0.3) * cm, (b - 0.15) * cm, 0.3 * cm)
    assert found / cm**3 == approx(least, rel=1e-3)


@pytest.mark.parametrize(("h", "b", "y_1", "y_2"), [(8, 12, 3.27, 10.17), (3, 12, 1, 4), (20, 6, 2, 4)])
def test_the_plastic_modulus_with_openings_wherever_the_axis_falls(h, b, y_1, y_2):
    parts = fibres(h, b, 0.5, lambda y: not y_1 < y < y_2)
    least = min(sum(abs(y - axis) * a for y, a in parts) for axis, _ in parts[::40])
    sizes = (size * cm for size in (h - 0.5, b - 0.25, 0.5, y_1, y_2))
    assert sections.pierced_channel_plastic_modulus_z.quietly(*sizes) / cm**3 == approx(least, rel=2e-3)
