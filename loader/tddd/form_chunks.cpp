// Objects of the Forms editor, which store cross sections and profiles instead of points.
#include "loader/tddd/node.h"

namespace reimagine::tddd {
namespace {

std::vector<Vec3> readPoints(ByteReader& in, std::size_t count) {
  std::vector<Vec3> points(count);
  for (Vec3& point : points) point = readVector(in);
  return points;
}

}  // namespace

/// Inferred: the sections come first, then each profile whole, then the number of each section's ring.
Form readForm(ByteReader& in, int generation) {
  constexpr std::array<std::size_t, 4> kProfiles{4, 2, 1, 0};
  const bool wide = generation == 3;
  const std::size_t around = readNumber(in, wide), rings = readNumber(in, wide), wideSections = wide ? in.u32() : 0;
  const unsigned flags = in.u16();
  const std::size_t stored = wide ? wideSections : in.u16(), sections = generation == 1 ? 1 : stored;
  const std::size_t profiles = kProfiles[generation == 1 ? 0 : flags >> 1 & 3];
  Form form{.keys = {}, .profiles = {}, .level = (flags & 1) != 0, .placement = readMatrix(in)};
  form.placement.origin = readVector(in);

  if (profiles == 0) in.damaged("its style of Forms object is not known");
  if (around < 3 || rings < 2 || sections < 1)
    in.damaged("a Forms object needs a cross section of three points, and two slices");
  const std::size_t room = in.left() / 12;
  if (sections > room / around || profiles * rings > room - sections * around)
    in.damaged("it holds fewer points than its Forms object needs");

  for (std::size_t k = 0; k < sections; ++k) form.keys.push_back({0, readPoints(in, around)});
  for (std::size_t k = 0; k < profiles; ++k) form.profiles.push_back(readPoints(in, rings));
  if (sections == 1) return form;
  const std::size_t first = readNumber(in, wide);
  for (std::size_t k = 1; k < sections; ++k) {
    form.keys[k].ring = readNumber(in, wide) - first;
    if (form.keys[k].ring <= form.keys[k - 1].ring || form.keys[k].ring >= rings)
      in.damaged("the key slices of its Forms object are out of order");
  }
  return form;
}

bool joinsNeighbours(const MeshChunks& chunks, const Form& form) {
  const auto around = static_cast<long>(form.around());
  return std::all_of(chunks.edges.begin(), chunks.edges.end(), [&](const Edge& edge) {
    const long round = std::abs(edge[0] % around - edge[1] % around);
    return std::abs(edge[0] / around - edge[1] / around) <= 1 && (round <= 1 || round == around - 1);
  });
}

}  // namespace reimagine::tddd
