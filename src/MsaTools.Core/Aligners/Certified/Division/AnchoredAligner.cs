using MsaTools.Aligners.Certified.Relaxation;
using MsaTools.Aligners.Certified.Star;
using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Certified.Division;

/// <summary>
/// Aligns near copies by score, in time that grows with their differences: each is aligned with one anchor, and only
/// the columns around gaps are then aligned with each other.
/// </summary>
internal sealed class AnchoredAligner
{
    /// <summary>The anchor is the most central of so many rows.</summary>
    private const int Candidates = 8;

    /// <summary>A few seconds for one stretch. The moves of most rows come first, so little is lost beyond.</summary>
    private const long MostEffort = 2_000_000_000;

    private readonly EncodedSet _set;
    private readonly Layout _star;
    private readonly bool[] _hasGap;
    private readonly Work _work;

    public AnchoredAligner(EncodedSet set, Work work)
    {
        _set = set;
        _work = work;
        int[] candidates = Numbers.Spaced(set.Count, Candidates);
        var sums = new long[set.Count];
        new ManyPairs(set.Codes, set.Costs, work.Inner).Within(candidates, (first, second, cost) =>
        {
            sums[first] += cost;
            sums[second] += cost;
        });
        _star = CenterStar.Around(set, candidates.MinBy(row => sums[row]), work);
        _hasGap = Array.ConvertAll(_star.ResiduesByColumn(), residues => residues < set.Count);
    }

    /// <summary>The share of the columns in which some row has a gap.</summary>
    public double GappedShare => (double)_hasGap.AsSpan().Count(true) / _hasGap.Length;

    public Layout Align()
    {
        var whole = PairSum.Of(_set, new PairTerms(_set.Scheme, _set.Count));
        var borders = new Borders(whole, _star, _hasGap, Borders.UsualMargin);
        Layout Realigned(int index)
        {
            using var stretch = borders.Stretch(index, _work.Inner);
            stretch.Descend(_work, MostEffort);
            return stretch.Layout;
        }
        return Layout.SideBySide(
            _work.Map(borders.Count, "Aligning around gaps", index =>
                borders.IsDisputed(index) ? Realigned(index) : borders.Slice(index)
            )
        );
    }
}
