using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Aligners.Heuristic.Joining.ByProbability;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Placing;

/// <summary>Aligns a sample that covers a large family, and places each other sequence on it (after UPP).</summary>
/// <remarks>
/// A sequence is joined to a blend of its nearest row in the sample, that row's relatives and the whole sample. The
/// relatives know its subfamily's gaps, and the whole what each column tolerates. No placement affects another, so
/// errors do not pile up as the family grows, and time is linear in its size.
/// </remarks>
internal sealed class BackboneAligner
{
    private const int Relatives = 32;
    private const float RepresentativeShare = 0.1f;
    private const float RelativesShare = 0.45f;
    private const float FamilyShare = 0.45f;

    /// <summary>
    /// This leaves out of a blend the long flanks that only a few far rows have, which would cost time.
    /// </summary>
    private const float LeastCoverage = 1;

    private readonly ushort[][] _codes;
    private readonly JoinSetting _setting;
    private readonly AlignerParameters _parameters;
    private readonly Work _work;
    private readonly int _symbols;
    private readonly RepresentativeSample _cover;
    private readonly ushort[][] _sample;

    public BackboneAligner(ushort[][] codes, JoinSetting setting, AlignerParameters parameters, Work work)
    {
        _codes = codes;
        _setting = setting;
        _parameters = parameters;
        _work = work;
        _symbols = setting.Set.Costs.Size;
        _cover = RepresentativeSample.Of(codes, parameters.Backbone, _symbols, work);
        _sample = [.. _cover.Sample.Select(row => codes[row])];
    }

    public Draft Align()
    {
        var draft = new ClusterAligner(_sample, _setting, _parameters, _work).Align(
            SimilarityTree.Of(_sample, _symbols, _work),
            followsTree: false
        );
        var backbone = draft.Layout;
        var paths = Place(backbone);
        var (anchor, gained) = AnchorMerge.Merge(backbone.Width, [.. paths.Select(path => path.Backbone)]);
        var rows = _work.Map(paths.Length, "Making room for insertions", row => paths[row].Own.Within(gained(row)));
        return draft.Widened(new Layout(backbone.Width + anchor.Total, rows), anchor) with { IsClustered = true };
    }

    /// <summary>How each sequence aligns with the backbone's columns: the gaps of those, and its own.</summary>
    private (Gaps Backbone, Gaps Own)[] Place(Layout backbone)
    {
        var placing = _parameters with { Model = _parameters.Model with { LeastCoverage = LeastCoverage } };
        using var careful = new ProfileJoiner(_setting, placing, _work);
        using var quick = new ProfileJoiner(_setting, placing with { Network = null }, _work);
        var family = Profile.Balanced(_sample, backbone, _symbols);
        int[][] relatives = FindRelatives();
        var queries = Numbers.Range(_codes.Length).ToLookup(row => _cover.Representatives[row]);
        var paths = new (Gaps, Gaps)[_codes.Length];
        int done = 0;
        _work.For(_sample.Length, null, (representative, worker) =>
        {
            BlendPlacer? placer = null;
            foreach (int row in queries[representative])
            {
                _work.Progress("Placing sequences", (double)Interlocked.Increment(ref done) / _codes.Length);
                if (row == _cover.Sample[representative])
                {
                    paths[row] = (Gaps.None, backbone.Rows[representative]);
                    continue;
                }
                placer ??= new BlendPlacer(
                    Blend(representative, relatives[representative], backbone, family),
                    backbone.Rows[representative].Span(_sample[representative].Length),
                    worker
                );
                var query = Profile.Of(_codes[row], 1);
                var path = placer.NearRepresentative(query, quick) ?? placer.Anywhere(query, careful);
                paths[row] = (path.Rows[0], path.Rows[1].Packed());
            }
        });
        return paths;
    }

    private int[][] FindRelatives()
    {
        int[] all = Numbers.Range(_sample.Length);
        var relatives = new int[all.Length][];
        using var distances = IQuickDistances.Of(_sample, _symbols, _work);
        distances.ToTargets(all, all, (row, toAll) => relatives[row] = Nearest(toAll));
        return relatives;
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
        return [.. keys.Take(Relatives).Select(key => (int)key)];
    }

    private Profile Blend(int representative, int[] relatives, Layout backbone, Profile family)
    {
        int[] columns = Numbers.Range(backbone.Width);
        var layout = new Layout(backbone.Width, [.. relatives.Select(row => backbone.Rows[row])]);
        return Profile.Blend(
            backbone.Width,
            [
                (Profile.Of(_sample[representative], 1), backbone.Columns(representative), RepresentativeShare),
                (
                    Profile.Balanced([.. relatives.Select(row => _sample[row])], layout, _symbols),
                    columns,
                    RelativesShare
                ),
                (family, columns, FamilyShare),
            ],
            _symbols
        );
    }
}
