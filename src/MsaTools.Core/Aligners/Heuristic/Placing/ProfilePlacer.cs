using MsaTools.Aligners.Heuristic.Classifying;
using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Aligners.Heuristic.Refining;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Placing;

/// <summary>Places proteins and text, and anything under a scheme, by joining profiles.</summary>
internal sealed class ProfilePlacer(JoinSetting setting, AlignerParameters parameters, Work work) : IPlacer
{
    public (AlignedGroup All, Gaps Gained) Add(AlignedGroup backbone, AlignedGroup[] added)
    {
        var room = AnchorMerge.Join(backbone.Layout.Width, Paths(backbone, added));
        return (backbone.Beside(added, room), room.Rows[0]);
    }

    public Layout[] Paths(AlignedGroup backbone, AlignedGroup[] parts)
    {
        var set = setting.Set;
        using var joiner = new ProfileJoiner(setting, parameters, work);
        ProfileJoiner.Prepared Prepared(AlignedGroup group) =>
            joiner.Prepare(
                Profile.Balanced([.. group.Rows.Select(row => set.Codes[row])], group.Layout, set.Costs.Size)
            );

        var anchor = new Lazy<ProfileJoiner.Prepared>(() => Prepared(backbone));
        var peptides =
            setting.JoinsByModel && parts.Any(part => part.Rows.Length == 1)
                ? new PeptideFragments([.. backbone.Rows.Select(row => set.Sequences[row])], work)
                : null;
        Layout Path(AlignedGroup part, int worker)
        {
            if (
                part is { Rows: [int row], Layout.Rows: [{ Total: 0 }] }
                && peptides?.Locate(set.Sequences[row]) is var (whole, matches)
            )
            {
                return matches
                    .Map(backbone.Layout.Columns(whole), null)
                    .ToPath(backbone.Layout.Width, part.Layout.Width);
            }
            var path = joiner.Join(anchor.Value, Prepared(part), worker);
            return setting.JoinsByModel
                ? new Layout(
                    path.Width,
                    [path.Rows[0], LooseEnds.Attach(path.Rows[1], part.Layout.Width)]
                ).WithoutEmptyColumns()
                : path;
        }

        var paths = new Layout[parts.Length];
        work.For(parts.Length, "Adding sequences", (part, worker) => paths[part] = Path(parts[part], worker));
        return paths;
    }
}
