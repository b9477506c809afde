using System.Numerics;
using System.Runtime.Intrinsics;

namespace MsaTools.Comparison.Anchoring;

/// <summary>A stretch of each of two sequences, whose optimum is a part of theirs.</summary>
/// <param name="First">In the first sequence.</param>
/// <param name="Second">In the second.</param>
/// <param name="Edits">So many edits are enough for it.</param>
internal readonly record struct Piece((int Start, int End) First, (int Start, int End) Second, int Edits)
{
    /// <summary>Whether the edits are substitutions, and too few for a pair of gaps to do better.</summary>
    public bool IsPlain { get; init; }
}

/// <summary>Cuts a pair of an anchored set into pieces. One instance serves one thread.</summary>
/// <remarks>
/// Under unit cost a piece reaches only as far as its differences, since equal ends change no edit distance. Under
/// other costs the pieces reach from cut to cut.
/// </remarks>
internal sealed class PairCutter(AnchoredSet set)
{
    /// <summary>A piece with so many foreign symbols is worth cutting again.</summary>
    private const int ManyForeign = 16;

    private readonly List<Piece> _pieces = [];
    private readonly bool _isUnit = set.Costs.IsEditDistance;
    private readonly int _blocks = Numbers.DivideUp(set.Length, AnchoredSet.Block);
    private Site[] _sites = [];
    private int _count;

    /// <summary>How many cuts have been made in all, and how many of those beside runs of foreign symbols.</summary>
    public (long All, long BesideRuns) Cuts { get; private set; }

    [MethodImpl(Jit.Hot)]
    public List<Piece> Cut(int first, int second)
    {
        _pieces.Clear();
        Merge(first, second);
        if (_count > 0 && set.Weights[first] + set.Weights[second] <= set.MostWeight)
        {
            Split(0, _count, 0, _blocks, isAgain: false);
        }
        else if (_count > 0)
        {
            Add(0, _count, _isUnit ? _sites[0].Block : 0, _isUnit ? 0 : _blocks);
        }
        return _pieces;
    }

    /// <summary>The edits of a path by way of the anchor, which is seldom a tenth above the best.</summary>
    public int RoughEdits(int first, int second)
    {
        Merge(first, second);
        return EditsOf(0, _count);
    }

    [MethodImpl(Jit.Hot)]
    private int EditsOf(int from, int to)
    {
        int edits = 0;
        foreach (ref var site in _sites.AsSpan(from..to))
        {
            edits += site.Edits;
        }
        return edits;
    }

    /// <summary>Lists the blocks in which either differs from the anchor.</summary>
    [MethodImpl(Jit.Hot)]
    private void Merge(int first, int second)
    {
        var (ones, others) = (set.Variants[first], set.Variants[second]);
        if (_sites.Length < ones.Length + others.Length)
        {
            _sites = new Site[2 * (ones.Length + others.Length)];
        }
        var (sites, length) = (_sites, set.Length);
        int count = 0;
        for (int i = 0, j = 0, firstShift = 0, secondShift = 0; i < ones.Length || j < others.Length; )
        {
            int one = i < ones.Length ? ones[i].Block : int.MaxValue;
            int other = j < others.Length ? others[j].Block : int.MaxValue;
            ref var site = ref sites[count++];
            site.Block = Math.Min(one, other);
            int start = site.Block * AnchoredSet.Block;
            int end = Math.Min(length, start + AnchoredSet.Block);
            site.First = one <= other ? ones[i++] : new Variant { Start = start + firstShift, End = end + firstShift };
            site.Second =
                other <= one ? others[j++] : new Variant { Start = start + secondShift, End = end + secondShift };
            (firstShift, secondShift) = (site.First.End - end, site.Second.End - end);
            site.Weight = site.First.Weight + site.Second.Weight;
            site.Edits = site.First.Edits + site.Second.Edits;
            int apart = site.First.Substitution ^ site.Second.Substitution;
            if (site.First.Substitution != 0 && site.Second.Substitution != 0)
            {
                site.Edits = apart == 0 ? 0 : (apart <= byte.MaxValue ? 1 : 2);
            }
            else if (one == other)
            {
                site.Edits = Math.Min(
                    site.Edits,
                    Flush(
                        set.Codes[first].AsSpan(site.First.Start..site.First.End),
                        set.Codes[second].AsSpan(site.Second.Start..site.Second.End)
                    )
                );
            }
        }
        _count = count;
    }

    /// <summary>
    /// The edits between two blocks that are laid side by side at their starts, or else at their ends.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static int Flush(ReadOnlySpan<ushort> one, ReadOnlySpan<ushort> other)
    {
        int shorter = Math.Min(one.Length, other.Length);
        int changes = Changes(one[..shorter], other[..shorter]);
        return one.Length == other.Length
            ? changes
            : Math.Min(changes, Changes(one[^shorter..], other[^shorter..])) + Math.Abs(one.Length - other.Length);
    }

    [MethodImpl(Jit.Inline)]
    private static int Changes(ReadOnlySpan<ushort> one, ReadOnlySpan<ushort> other)
    {
        int changes = 0;
        int place = 0;
        for (; place + 8 <= one.Length; place += 8)
        {
            var same = Vector128.Equals(Vector128.Create(one[place..]), Vector128.Create(other[place..]));
            changes += 8 - (BitOperations.PopCount(Vector128.ExtractMostSignificantBits(Vector128.AsByte(same))) / 2);
        }
        for (; place < one.Length; place++)
        {
            changes += one[place] == other[place] ? 0 : 1;
        }
        return changes;
    }

    /// <summary>
    /// A site's debt on one side is the most that a stretch which ends there could gain by leaving the anchor's path.
    /// There is a cut between two sites if the blocks between them pay both debts.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void Split(int from, int to, int firstBlock, int endBlock, bool isAgain)
    {
        var sites = _sites;
        long debt = 0;
        for (int site = to - 1, next = sites[site].Block; site >= from; next = sites[site--].Block)
        {
            sites[site].Debt = debt = sites[site].Weight + Math.Max(0, debt - set.Credit(sites[site].Block, next));
        }
        debt = 0;
        for (int site = from, start = from, last = sites[from].Block; site < to; last = sites[site++].Block)
        {
            int block = sites[site].Block;
            debt = sites[site].Weight + Math.Max(0, debt - set.Credit(last + 1, block + 1));
            bool isLast = site + 1 == to;
            if (isLast || set.Credit(block + 1, sites[site + 1].Block) >= debt + sites[site + 1].Debt + set.MostOfBlock)
            {
                var (opening, closing) = (sites[start].Block, block + 1);
                while (!_isUnit && opening > firstBlock && set.Credit(opening, sites[start].Block) < sites[start].Debt)
                {
                    opening--;
                }
                while (!_isUnit && closing < endBlock && set.Credit(block + 1, closing) < debt)
                {
                    closing++;
                }
                Cuts = isLast ? Cuts : (Cuts.All + 1, Cuts.BesideRuns + (isAgain ? 1 : 0));
                if (!isAgain && site > start && Lighten(start, site + 1))
                {
                    Split(start, site + 1, opening, closing, isAgain: true);
                }
                else
                {
                    Add(start, site + 1, opening, closing);
                }
                start = site + 1;
            }
        }
    }

    /// <summary>
    /// Foreign symbols cost every path, unless they meet those of the other side. So one side's weigh little if their
    /// blocks give up their credit, and the other side's weigh more. Returns whether there are many.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private bool Lighten(int from, int to)
    {
        var sites = _sites.AsSpan(from..to);
        int lead = 0;
        foreach (ref var site in sites)
        {
            lead += site.First.Foreign - site.Second.Foreign;
        }
        if (Math.Abs(lead) < ManyForeign)
        {
            return false;
        }
        foreach (ref var site in sites)
        {
            var (relief, others) =
                lead > 0 ? (site.First.Relief, site.Second.Foreign) : (site.Second.Relief, site.First.Foreign);
            site.Weight += (others * set.MostFloor) - Math.Max(0, relief - set.Credit(site.Block, site.Block + 1));
        }
        return true;
    }

    /// <summary>Adds the piece of some sites, which lies between the starts of two blocks.</summary>
    [MethodImpl(Jit.Hot)]
    private void Add(int from, int to, int opening, int closing)
    {
        int edits = 0;
        bool substitutes = _isUnit;
        for (int site = from; site < to; site++)
        {
            ref var own = ref _sites[site];
            edits += own.Edits;
            substitutes &=
                (own.First.Edits == 0 || own.First.Substitution != 0)
                & (own.Second.Edits == 0 || own.Second.Substitution != 0);
        }
        ref var head = ref _sites[from];
        ref var tail = ref _sites[to - 1];
        int before = (head.Block - opening) * AnchoredSet.Block;
        int after = Math.Max(
            0,
            (int)Math.Min(set.Length, (long)closing * AnchoredSet.Block) - ((tail.Block + 1) * AnchoredSet.Block)
        );
        if (edits > 0)
        {
            _pieces.Add(
                new Piece(
                    (head.First.Start - before, tail.First.End + after),
                    (head.Second.Start - before, tail.Second.End + after),
                    edits
                )
                {
                    IsPlain = substitutes && edits <= 2,
                }
            );
        }
    }

    private struct Site
    {
        public int Block;
        public int Edits;
        public long Weight;

        /// <summary>Towards the end.</summary>
        public long Debt;
        public Variant First;
        public Variant Second;
    }
}
