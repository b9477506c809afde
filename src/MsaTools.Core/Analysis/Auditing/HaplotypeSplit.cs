using MsaTools.Comparison.Blocks;

namespace MsaTools.Analysis.Auditing;

/// <summary>Finds rows that fall into two kinds and no more, as reads of two alleles do.</summary>
/// <remarks>
/// A substitution is shared if more rows have it than errors explain. In a family that grew along a tree, shared
/// substitutions part the rows in many ways. Among two alleles they all part them in one way.
/// </remarks>
internal sealed class HaplotypeSplit
{
    /// <summary>The rarer kind has at least so many rows, and this share of those that reach the place.</summary>
    private const int LeastRows = 4;
    private const double LeastShare = 0.15;

    /// <summary>Errors alone can agree at one place in a few rows, so a single place needs more.</summary>
    private const int LeastRowsAtOnePlace = 6;
    private const double LeastShareAtOnePlace = 0.3;

    /// <summary>Substitutions this near to each other may be two sides of one misread stretch.</summary>
    private const int OnePlace = 8;

    private const int LongGap = 12;

    /// <summary>A count is shared if it lies so many standard deviations above what errors give.</summary>
    private const double Deviations = 5;

    /// <summary>
    /// A place is linked if the share of rows with its letter differs by this much between the kinds.
    /// </summary>
    private const double LeastLinkage = 0.65;

    /// <summary>Of the rows that hold a sample of the shared substitutions, this share must be linked.</summary>
    private const int MostSites = 200;
    private const double LeastLinked = 0.8;

    private const int TriedLeads = 2;

    /// <summary>Rows that are less like the majority are a family, and no reads.</summary>
    private const double LeastIdentity = 0.9;

    private readonly RowBatch _batch;

    /// <summary>Each row's span in the majority.</summary>
    private readonly Interval[] _spans;
    private readonly Dictionary<(int Place, byte Letter), List<int>> _holders = [];
    private long _compared;

    [MethodImpl(Jit.Hot)]
    private HaplotypeSplit(RowBatch batch)
    {
        _batch = batch;
        _spans = new Interval[batch.Rows.Length];
        var gaps = new List<(int Row, int Place, int Length)>();
        for (int row = 0; row < _spans.Length; row++)
        {
            var matches = batch.WithMajority(row);
            _spans[row] = matches.Count == 0 ? default : new Interval(matches[0].First, matches[^1].FirstEnd);
            foreach (var run in matches)
            {
                var own = batch.Letters[row].AsSpan(run.Second, run.Length);
                var usual = batch.Majority.AsSpan(run.First, run.Length);
                _compared += run.Length;
                for (int i = 0; (i += own[i..].CommonPrefixLength(usual[i..])) < run.Length; i++)
                {
                    if (own[i] != batch.Code.Unknown)
                    {
                        Hold(run.First + i, own[i], row);
                    }
                }
            }
            gaps.AddRange(
                matches.Zip(matches.Skip(1), (one, next) => (row, one.FirstEnd, Math.Abs(next.Diagonal - one.Diagonal)))
            );
        }

        // Relatives lose the same block again and again, but among reads, known by their slips, a long gap is an
        // allele.
        int substitutions = _holders.Values.Sum(rows => rows.Count);
        if (2 * gaps.Count(gap => gap.Length == 1) > substitutions + _spans.Length)
        {
            // Errors move a gap a little, so near ones are one. It is as telling as two substitutions.
            int start = int.MinValue;
            foreach (var (row, place, _) in gaps.Where(gap => gap.Length >= LongGap).OrderBy(gap => gap.Place))
            {
                start = place > start + (2 * LongGap) ? place : start;
                Hold(start, batch.Code.Unknown, row);
                Hold(start + LongGap, batch.Code.Unknown, row);
            }
        }
    }

    /// <summary>The rows of the rarer kind, each from the first place that tells the kinds apart to the last.</summary>
    public static List<SuspectRange> Of(RowBatch batch) =>
        batch.Code.IsNucleotide && batch.Rows.Length >= 3 * LeastRows && AreAlike(batch)
            ? new HaplotypeSplit(batch).Find()
            : [];

    private static bool AreAlike(RowBatch batch)
    {
        double Identity(int row)
        {
            var (same, known) = new LetterPair(batch.Majority, batch.Letters[row], batch.Code).Count(
                batch.WithMajority(row)
            );
            return (double)same / Math.Max(1, known);
        }
        return Numbers.Spaced(batch.Rows.Length, 2 * LeastRows).Average(Identity) >= LeastIdentity;
    }

    private void Hold(int place, byte letter, int row)
    {
        _holders.TryAdd((place, letter), []);
        _holders[(place, letter)].Add(row);
    }

    private List<SuspectRange> Find()
    {
        double errorRate = (double)_holders.Values.Sum(rows => rows.Count) / _compared / (_batch.Code.Unknown - 1);
        int[] starts = [.. _spans.Select(span => 2 * span.Start).Order()];
        int[] ends = [.. _spans.Select(span => 2 * span.End).Order()];
        bool IsShared(int place, int count)
        {
            // The doubled places never meet an odd number, so each search gives how many come before it.
            int reaching = ~Array.BinarySearch(starts, (2 * place) + 1) - ~Array.BinarySearch(ends, (2 * place) + 1);
            return IsAboveErrors(count, errorRate * reaching);
        }
        var shared = _holders
            .Where(entry => entry.Value.Count > 1 && IsShared(entry.Key.Place, entry.Value.Count))
            .OrderByDescending(entry => entry.Value.Count)
            .ThenBy(entry => entry.Key)
            .Select(entry => new Site(entry.Key.Place, entry.Value))
            .ToList();
        if (shared.Count == 0)
        {
            return [];
        }
        shared = [.. Numbers.Spaced(shared, MostSites)];

        // The site with most holders may owe that to errors, so the next ones are tried as well.
        return shared.Take(TriedLeads).Select(lead => Split(lead, shared)).FirstOrDefault(rows => rows.Count > 0) ?? [];
    }

    private List<SuspectRange> Split(Site lead, List<Site> shared)
    {
        var leading = lead.Holders.ToHashSet();
        var signs = shared.ConvertAll(site => Linkage(site, lead.Place, leading));
        var linked = shared.Zip(signs).Where(both => both.Second is 1 or -1).ToList();
        double share = (double)leading.Count / Reaching(lead.Place).Count();
        bool isClear = linked.Exists(own => Math.Abs(own.First.Place - lead.Place) > OnePlace)
            ? leading.Count >= LeastRows && share >= LeastShare
            : leading.Count >= LeastRowsAtOnePlace && share >= LeastShareAtOnePlace;
        int told = shared.Zip(signs).Where(both => both.Second is not null).Sum(both => both.First.Holders.Count);
        bool areAllLinked = linked.Sum(both => both.First.Holders.Count) >= LeastLinked * told;
        return isClear && areAllLinked && !HasCloserPair(leading.Count) ? Rarer(linked) : [];
    }

    /// <summary>
    /// Whether two rows share rare substitutions more often than errors would, as sisters in a tree do.
    /// </summary>
    private bool HasCloserPair(int rarerRows)
    {
        const int MostHolders = 3;
        var rare = _holders.Values.Where(rows => rows.Count <= Math.Min(MostHolders, rarerRows / 2)).ToList();
        var own = new int[_spans.Length];
        rare.ForEach(rows => rows.ForEach(row => own[row]++));
        return rare.SelectMany(rows => Numbers.Pairs(rows.Count), (rows, pair) => (rows[pair.First], rows[pair.Second]))
            .GroupBy(pair => pair)
            .Any(pair =>
            {
                var (first, second) = pair.Key;
                double sites = (_batch.Code.Unknown - 1.0) * Math.Max(_spans[first].Length, _spans[second].Length);
                return IsAboveErrors(pair.Count() - 1, own[first] * (own[second] / sites));
            });
    }

    private static bool IsAboveErrors(int count, double expected) =>
        count > expected + (Deviations * Math.Sqrt(expected)) + 1;

    private IEnumerable<int> Reaching(int place) =>
        Enumerable.Range(0, _spans.Length).Where(row => _spans[row].Start <= place && place < _spans[row].End);

    /// <summary>
    /// 1 if a site's holders are the leading site's, −1 if they are the other rows, 0 if neither, and null if too few
    /// rows reach both to tell.
    /// </summary>
    private int? Linkage(Site site, int leadPlace, HashSet<int> leading)
    {
        var holders = site.Holders.ToHashSet();
        var kinds = Reaching(site.Place).Intersect(Reaching(leadPlace)).ToLookup(leading.Contains, holders.Contains);
        if (kinds[true].Count() < 2 || kinds[false].Count() < 2)
        {
            return null;
        }
        double Holding(bool isLeading) => kinds[isLeading].Average(holds => holds ? 1.0 : 0);
        double lead = Holding(true) - Holding(false);
        return Math.Abs(lead) >= LeastLinkage ? Math.Sign(lead) : 0;
    }

    /// <summary>Each row is of the kind for which most of the linked sites that it reaches speak.</summary>
    private List<SuspectRange> Rarer(List<(Site Site, int? Sign)> linked)
    {
        var votes = new int[_spans.Length];
        foreach (var (site, sign) in linked)
        {
            var holders = site.Holders.ToHashSet();
            foreach (int row in Reaching(site.Place))
            {
                votes[row] += holders.Contains(row) ? sign!.Value : -sign!.Value;
            }
        }
        var places = new Interval(linked.Min(own => own.Site.Place), linked.Max(own => own.Site.Place) + 1);
        SuspectRange Named(int row)
        {
            var swapped = _batch
                .WithMajority(row)
                .ConvertAll(run => run with { First = run.Second, Second = run.First });
            var residues = RelatedBlocks.Within(swapped, places) is [var first, ..] inside
                ? new Interval(first.First, inside[^1].FirstEnd)
                : new Interval(0, _batch.Letters[row].Length);
            return new SuspectRange(FindingKind.TwoKinds, _batch.Rows[row], residues, 0) { IsSure = true };
        }
        return [.. Numbers.Range(votes.Length).Where(row => votes[row] > 0).Select(Named)];
    }

    private sealed record Site(int Place, List<int> Holders);
}
