using MsaTools.Aligners.Heuristic.Consistency;
using MsaTools.Aligners.Heuristic.Profiles;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Placement;

/// <summary>Aligns a sample that covers a large family, and places each other sequence on it (after UPP).</summary>
/// <remarks>
/// A sequence is joined to a blend of its nearest row in the sample, that row's kin and the whole sample. The kin know
/// its subfamily's gaps, and the whole what each column tolerates. No placement affects another, so errors do not
/// pile up as the family grows, and time is linear in its size.
/// </remarks>
internal sealed class BackboneAligner
{
    private const int Kin = 32;
    private const float HostShare = 0.1f;
    private const float KinShare = 0.45f;
    private const float FamilyShare = 0.45f;

    /// <summary>
    /// This leaves out of a blend the long flanks that only a few far rows have, which would cost time.
    /// </summary>
    private const float LeastCoverage = 1;

    private readonly ushort[][] _codes;
    private readonly JoinSetting _setting;
    private readonly Recipe _recipe;
    private readonly Work _work;
    private readonly int _symbols;
    private readonly Cover _cover;
    private readonly ushort[][] _sample;

    public BackboneAligner(ushort[][] codes, JoinSetting setting, Recipe recipe, Work work)
    {
        _codes = codes;
        _setting = setting;
        _recipe = recipe;
        _work = work;
        _symbols = setting.Set.Costs.Size;
        _cover = Cover.Of(codes, recipe.Backbone, _symbols, work);
        _sample = [.. _cover.Sample.Select(row => codes[row])];
    }

    public (Layout Layout, double[]? Confidence) Align()
    {
        var (backbone, confidence, _) = new ClusterAligner(_sample, _setting, _recipe, _work).Align(null);
        var paths = Place(backbone);
        var (anchor, gained) = AnchorMerge.Merge(backbone.Width, [.. paths.Select(path => path.Backbone)]);
        var rows = _work.Map(paths.Length, "Making room for insertions", row => paths[row].Own.Within(gained(row)));
        return (
            new Layout(backbone.Width + anchor.Total, rows),
            confidence is null ? null : anchor.Spread(confidence, 0)
        );
    }

    /// <summary>How each sequence aligns with the backbone's columns: the gaps of those, and its own.</summary>
    private (Gaps Backbone, Gaps Own)[] Place(Layout backbone)
    {
        var placing = _recipe with { Model = _recipe.Model with { LeastCoverage = LeastCoverage } };
        using var careful = new ProfileJoiner(_setting, placing, _work);
        using var quick = new ProfileJoiner(_setting, placing with { Network = null }, _work);
        var family = Profile.Balanced(_sample, backbone, _symbols);
        int[][] kin = FindKin();
        var guests = Numbers.Range(_codes.Length).ToLookup(row => _cover.Hosts[row]);
        var paths = new (Gaps, Gaps)[_codes.Length];
        int done = 0;
        _work.For(_sample.Length, null, (host, worker) =>
        {
            Placer? placer = null;
            foreach (int row in guests[host])
            {
                _work.Progress("Placing sequences", (double)Interlocked.Increment(ref done) / _codes.Length);
                if (row == _cover.Sample[host])
                {
                    paths[row] = (Gaps.None, backbone.Rows[host]);
                    continue;
                }
                placer ??= new Placer(
                    Blend(host, kin[host], backbone, family),
                    backbone.Rows[host].Span(_sample[host].Length),
                    worker
                );
                var guest = Profile.Of(_codes[row], 1);
                var path = placer.NearHost(guest, quick) ?? placer.Anywhere(guest, careful);
                paths[row] = (path.Rows[0], path.Rows[1].Packed());
            }
        });
        return paths;
    }

    private int[][] FindKin()
    {
        int[] all = Numbers.Range(_sample.Length);
        var kin = new int[all.Length][];
        using var distances = IQuickDistances.Of(_sample, _symbols, _work);
        distances.ToTargets(all, all, (row, toAll) => kin[row] = Nearest(toAll));
        return kin;
    }

    /// <summary>The bits of distances order as they do, and a row's number below them breaks ties.</summary>
    [MethodImpl(Jit.Hot)]
    private static int[] Nearest(float[] distances)
    {
        var keys = new long[distances.Length];
        for (int row = 0; row < keys.Length; row++)
        {
            keys[row] = ((long)BitConverter.SingleToInt32Bits(distances[row]) << 32) + row;
        }
        Array.Sort(keys);
        return [.. keys.Take(Kin).Select(key => (int)key)];
    }

    private Profile Blend(int host, int[] kin, Layout backbone, Profile family)
    {
        int[] columns = Numbers.Range(backbone.Width);
        var layout = new Layout(backbone.Width, [.. kin.Select(row => backbone.Rows[row])]);
        return Profile.Blend(
            backbone.Width,
            [
                (Profile.Of(_sample[host], 1), backbone.Columns(host), HostShare),
                (Profile.Balanced([.. kin.Select(row => _sample[row])], layout, _symbols), columns, KinShare),
                (family, columns, FamilyShare),
            ],
            _symbols
        );
    }
}
