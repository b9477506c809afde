using System.Runtime.InteropServices;

namespace MsaTools.Text.Templates;

/// <summary>Merges clusters that differ only in places which the evidence shows to hold values.</summary>
/// <remarks>
/// Each cluster is filed under every way to blank some of its words: one short stretch; its suspect words; or its
/// rarest ones, as in LogCluster (Vaarandi and Pihelgas, 2015). Clusters under one key agree in all else.
/// </remarks>
internal sealed class ClusterMerger(Work work)
{
    private const int LongestStretch = 3;
    private const int LongestEnclosed = 12;
    private const int RarityLevels = 3;

    /// <summary>What it takes from the evidence that messages agree in no word, or in one for each value.</summary>
    private const double OfNoContext = -4;
    private const double OfLittleContext = -1.5;

    private readonly HashSet<int> _names = [];
    private readonly Dictionary<int, int> _uses = [];

    public List<MessageCluster> Merge(List<MessageCluster> clusters)
    {
        for (int before = int.MaxValue; clusters.Count < before; )
        {
            before = clusters.Count;
            clusters = Round(clusters);
        }
        return clusters;
    }

    /// <summary>Each cluster merges once a round, and the largest families go first.</summary>
    private List<MessageCluster> Round(List<MessageCluster> clusters)
    {
        _uses.Clear();
        foreach (int word in clusters.SelectMany(own => own.Symbols.Select(symbol => symbol.Word).Distinct()))
        {
            CollectionsMarshal.GetValueRefOrAddDefault(_uses, word, out _)++;
        }
        var merged = new Dictionary<Symbol[], MessageCluster>(MessageCluster.SameWords);
        void Keep(MessageCluster cluster)
        {
            if (!merged.TryAdd(cluster.Symbols, cluster))
            {
                merged[cluster.Symbols].Add(cluster);
            }
        }
        var isGone = new bool[clusters.Count];
        foreach (var family in Families(clusters))
        {
            work.ThrowIfStopped();
            var members = family
                .Where(own => !isGone[own.Cluster])
                .DistinctBy(own => own.Cluster)
                .Select(own => new Member(own.Cluster, clusters[own.Cluster], Blanked(clusters[own.Cluster], own)))
                .ToList();
            if (members.Count > 1 && Merged(members, isGone) is { } whole)
            {
                Keep(whole);
            }
        }
        clusters.Where((_, number) => !isGone[number]).ToList().ForEach(Keep);
        return [.. merged.Values];
    }

    [MethodImpl(Jit.Hot)]
    private IEnumerable<ArraySegment<Blanking>> Families(List<MessageCluster> clusters)
    {
        var keys = new List<ulong>();
        var blankings = new List<Blanking>();
        for (int number = 0; number < clusters.Count; number++)
        {
            work.ThrowIfStopped();
            File(clusters[number], number, keys, blankings);
        }
        var sortedKeys = CollectionsMarshal.AsSpan(keys);
        var sorted = CollectionsMarshal.AsSpan(blankings);
        sortedKeys.Sort(sorted);
        var families = new List<ArraySegment<Blanking>>();
        for (int start = 0, end; start < sortedKeys.Length; start = end)
        {
            int length = sortedKeys[start..].IndexOfAnyExcept(sortedKeys[start]);
            end = length < 0 ? sortedKeys.Length : start + length;
            if (end - start > 1)
            {
                Blanking[] family = [.. sorted[start..end]];
                Array.Sort(family, (one, other) => (one.Cluster, one.Start).CompareTo((other.Cluster, other.Start)));
                families.Add(family);
            }
        }

        // Of equal families, that with the shortest blanks has the most in common.
        return families.OrderByDescending(family => family.Count).ThenBy(family => family.Sum(own => own.Length));
    }

    [MethodImpl(Jit.Hot)]
    private void File(MessageCluster cluster, int number, List<ulong> keys, List<Blanking> blankings)
    {
        var symbols = cluster.Symbols;
        var ends = new ulong[symbols.Length + 1];
        for (int place = symbols.Length - 1; place >= 0; place--)
        {
            ends[place] = KeyHash.Then(ends[place + 1], (ulong)symbols[place].Word);
        }
        ulong start = 1;
        for (int place = 0; place <= symbols.Length; place++)
        {
            for (int end = place; end <= Math.Min(symbols.Length, place + LongestEnclosed); end++)
            {
                bool isEnclosed = end > place && symbols[end - 1].Has(Cues.Quoted | Cues.Bracketed | Cues.LikeName);
                if (end - place > LongestStretch && !(isEnclosed && symbols[place].Has(Cues.Opens | Cues.AfterLabel)))
                {
                    break;
                }
                keys.Add(KeyHash.Then(KeyHash.Then(start, ulong.MaxValue), ends[end]));
                blankings.Add(new Blanking(number, place, end - place));
            }
            start = KeyHash.Then(start, place < symbols.Length ? (ulong)symbols[place].Word : 0);
        }
        int[] levels =
        [
            0,
            .. symbols.Where(IsOpen).Select(own => _uses[own.Word]).Distinct().Order().Take(RarityLevels),
        ];
        foreach (int mostUses in levels)
        {
            var blanking = new Blanking(number, ~mostUses, symbols.Length);
            keys.Add(
                (ulong)
                    Blanked(cluster, blanking).Frame.Aggregate(2UL, (hash, own) => KeyHash.Then(hash, (ulong)own.Word))
            );
            blankings.Add(blanking);
        }
    }

    private static bool IsOpen(Symbol symbol) => !symbol.IsValue && !symbol.Has(Cues.Fixed);

    /// <summary>The symbols with one value in each blank, and what stood in each.</summary>
    private (List<Symbol> Frame, List<(int Place, ArraySegment<Symbol> Filler)> Blanks) Blanked(
        MessageCluster cluster,
        Blanking blanking
    )
    {
        var symbols = cluster.Symbols;
        if (blanking.Start >= 0)
        {
            List<Symbol> around =
            [
                .. symbols[..blanking.Start],
                default,
                .. symbols[(blanking.Start + blanking.Length)..],
            ];
            return (around, [(blanking.Start, new(symbols, blanking.Start, blanking.Length))]);
        }
        int mostUses = ~blanking.Start;
        bool IsBlank(Symbol own) =>
            own.IsValue
            || (IsOpen(own) && (mostUses == 0 ? ValueEvidence.IsSuspect(own) : _uses[own.Word] <= mostUses));
        var frame = new List<Symbol>();
        var blanks = new List<(int, ArraySegment<Symbol>)>();
        for (int place = 0; place < symbols.Length; )
        {
            int length = symbols.Skip(place).TakeWhile(IsBlank).Count();
            if (length > 0)
            {
                blanks.Add((frame.Count, new(symbols, place, length)));
            }
            frame.Add(length > 0 ? default : symbols[place]);
            place += Math.Max(1, length);
        }
        return (frame, blanks);
    }

    /// <summary>
    /// The cluster of those members whose every differing blank holds a value; null for fewer than two.
    /// </summary>
    private MessageCluster? Merged(List<Member> members, bool[] isGone)
    {
        var (frame, blanks) = members[0].Parts;
        members.RemoveAll(member =>
            !member.Parts.Frame.Select(own => own.Word).SequenceEqual(frame.Select(own => own.Word))
        );
        var evidence = new List<(int Blank, ValueEvidence Evidence)>();
        for (int blank = 0; blank < blanks.Count; blank++)
        {
            var fillers = members
                .GroupBy(member => member.Filler(blank).ToArray(), MessageCluster.SameWords)
                .Select(same => ((ArraySegment<Symbol>)same.Key, same.Sum(member => member.Cluster.Lines)))
                .ToList();
            if (fillers.Count > 1)
            {
                evidence.Add((blank, new ValueEvidence(fillers, _names)));
            }
        }
        double context = Context(members[0], [.. evidence.Select(own => own.Blank)]);
        bool Varies(Member member) =>
            evidence.TrueForAll(own => own.Evidence.Of(member.Filler(own.Blank)) + context >= ValueEvidence.Enough);
        var joining = members.FindAll(Varies);
        bool hasWords = joining.Exists(member => evidence.Exists(own => member.Filler(own.Blank).Any(IsOpen)));
        if (joining.Count < 2 || (!hasWords && context < 0))
        {
            return null;
        }
        var whole = new MessageCluster(Generalised(joining));
        foreach (var member in joining)
        {
            isGone[member.Number] = true;
            whole.Add(member.Cluster);
            _names.UnionWith(
                evidence.SelectMany(own => member.Filler(own.Blank)).Where(IsName).Select(own => own.Word)
            );
        }
        if (evidence is [var (only, _)])
        {
            var states = members
                .Select(member => member.Filler(only))
                .Where(filler => filler is [{ IsValue: false } own] && own.Has(Cues.State));
            (whole.Excluded ??= []).UnionWith(states.Select(filler => filler[0].Word));
        }
        return whole;
    }

    private static bool IsName(Symbol symbol) => symbol.Has(Cues.AfterLabel);

    /// <summary>What the words that stay add to the evidence. A delimited row needs none.</summary>
    private static double Context(Member member, int[] differing)
    {
        var blanked = differing.SelectMany(blank => member.Filler(blank)).Where(own => !own.IsValue).ToList();
        var symbols = member.Cluster.Symbols;
        int header = Math.Max(0, Array.FindIndex(symbols, own => own.Has(Cues.First)));
        int words = symbols.Skip(header).Count(own => !own.IsValue) - blanked.Count;
        return words > differing.Length || (blanked.Count > 0 && blanked.TrueForAll(own => own.Has(Cues.Cell))) ? 0
            : words > 0 ? OfLittleContext
            : OfNoContext;
    }

    /// <summary>The first member's symbols, with a value wherever the members differ.</summary>
    private static Symbol[] Generalised(List<Member> members)
    {
        var (frame, blanks) = members[0].Parts;
        var symbols = new List<Symbol>();
        for (int place = 0, blank = 0; place < frame.Count; place++)
        {
            Symbol[] own = [frame[place]];
            if (blank < blanks.Count && blanks[blank].Place == place)
            {
                own = [.. blanks[blank].Filler];
                bool isShared = members.TrueForAll(member =>
                    MessageCluster.SameWords.Equals(own, [.. member.Filler(blank)])
                );
                own = isShared
                    ? own
                    : [new Symbol(Symbol.Values, own is [var first, ..] ? first.Cues & Cues.First : 0)];
                blank++;
            }
            Array.ForEach(own, symbol => MessageCluster.Append(symbols, symbol));
        }
        return [.. symbols];
    }

    /// <summary>One way to blank a cluster.</summary>
    /// <param name="Cluster">Its number.</param>
    /// <param name="Start">
    /// Where one stretch starts. If negative, the complement of the most uses that a blanked word has; 0 uses stands
    /// for the suspect words.
    /// </param>
    /// <param name="Length">Of the stretch.</param>
    private readonly record struct Blanking(int Cluster, int Start, int Length);

    private sealed record Member(
        int Number,
        MessageCluster Cluster,
        (List<Symbol> Frame, List<(int Place, ArraySegment<Symbol> Filler)> Blanks) Parts
    )
    {
        public ArraySegment<Symbol> Filler(int blank) => Parts.Blanks[blank].Filler;
    }
}
