using MsaTools.Comparison.Distances;
using MsaTools.Comparison.Pairwise;
using MsaTools.Model.Tokens;

namespace MsaTools.Text.Matching;

/// <summary>What makes two texts a match.</summary>
internal sealed record MatchRule(TextMethod Method, double MinSimilarity, int? MaxDistance)
{
    /// <summary>How many columns each text has, parted by <see cref="Lexicon.ColumnBreak"/>.</summary>
    public int Columns { get; init; } = 1;
}

/// <summary>Finds the best matches of some texts among candidates.</summary>
internal sealed class TextSearch
{
    /// <summary>An index does not pay for fewer pairs.</summary>
    private const long LeastIndexedPairs = 100_000;

    private readonly IReadOnlyList<string> _texts;
    private readonly int _candidates;
    private readonly MatchRule _rule;
    private readonly Work _work;
    private readonly EncodedSet? _set;

    /// <param name="texts">The candidates, and then any other texts to look for.</param>
    /// <param name="candidates">How many are candidates.</param>
    /// <param name="rule">What counts as a match.</param>
    /// <param name="work">How to run.</param>
    public TextSearch(IReadOnlyList<string> texts, int candidates, MatchRule rule, Work work)
    {
        _texts = texts;
        _candidates = candidates;
        _rule = rule;
        _work = work;
        Lexicon = rule.Method == TextMethod.Fuzzy ? new Lexicon(texts, candidates, rule.Columns, work) : null;
        _set = Lexicon is null || rule.MaxDistance is not null ? Encode(texts) : null;
    }

    /// <summary>Null where only edits are counted.</summary>
    public Lexicon? Lexicon { get; }

    /// <summary>Under unit cost, and so without letter case.</summary>
    public static EncodedSet Encode(IEnumerable<string> texts) =>
        new([.. texts.Select(text => new Sequence(0, Phrase.Composed(text)))], ScoringScheme.UnitCost);

    public bool AreAlike(int first, int second)
    {
        if (Lexicon?.Compare(first, second) is { } pair && (pair.Conflict || pair.Similarity < _rule.MinSimilarity))
        {
            return false;
        }
        if (_set is null)
        {
            return true;
        }
        int limit = _rule.MaxDistance ?? (int)Math.Ceiling((1 - _rule.MinSimilarity) * Longer(first, second));
        int distance = FewEdits.Between(_set.Codes[first], _set.Codes[second], Math.Min(limit, Longer(first, second)));
        return distance <= limit && Similarity(first, second, distance) >= _rule.MinSimilarity;
    }

    public double Similarity(int first, int second) =>
        Similarity(
            first,
            second,
            Lexicon is null ? FewEdits.Between(_set!.Codes[first], _set.Codes[second], Longer(first, second)) : 0
        );

    /// <summary>
    /// For each of some texts, its best matches, best first, and a few more that were met on the way.
    /// </summary>
    public List<Hit>[] Matches(int[] texts, int most)
    {
        var best = Array.ConvertAll(texts, _ => RoomFor(most, _candidates));
        if (_set is null)
        {
            ByFeatures(texts, Math.Min(most, _candidates), best);
        }
        else
        {
            ByEdits(texts, most, best);
        }
        return [.. texts.Zip(best, (text, own) => Ranked(_texts[text], own.Hits, _texts))];
    }

    /// <summary>Room for so many hits and a few more, among which the spelling settles ties.</summary>
    public static Best RoomFor(int most, int candidates)
    {
        const int Spare = 3;
        return new Best(Math.Min(most, candidates) + Spare);
    }

    /// <summary>
    /// Of equally similar candidates, the text itself comes first, and then one that differs in case only.
    /// </summary>
    public static List<Hit> Ranked(string text, List<Hit> hits, IReadOnlyList<string> candidates)
    {
        int Unlikeness(Hit hit) =>
            candidates[hit.Candidate] == text ? 0
            : candidates[hit.Candidate].Equals(text, StringComparison.OrdinalIgnoreCase) ? 1
            : 2;
        return hits.Count < 2 ? hits : [.. hits.OrderByDescending(hit => hit.Similarity).ThenBy(Unlikeness)];
    }

    private void ByFeatures(int[] texts, int most, Best[] best)
    {
        var shortlist = new Shortlist(Lexicon!);
        var sums = new float[_work.Threads][];
        _work.For(texts.Length, "Matching", (item, worker) =>
        {
            var (nearest, unedited) = (default(Hit), 0f);
            foreach (int candidate in shortlist.For(texts[item], most, sums[worker] ??= new float[_candidates]))
            {
                var pair = Lexicon!.Compare(texts[item], candidate);
                var hit = new Hit(candidate, pair.Similarity);
                if (hit.Similarity >= _rule.MinSimilarity)
                {
                    best[item].Offer(candidate, hit.Similarity);
                    (nearest, unedited) = pair.Unedited > unedited ? (hit, pair.Unedited) : (nearest, unedited);
                }
            }

            // Slips can put the right candidate behind many that share more whole words.
            if (unedited > 0 && !best[item].Hits.Contains(nearest))
            {
                best[item].Hits.Add(nearest);
            }
        });
    }

    /// <summary>
    /// An index finds the near matches. Only a text that might have better ones further off meets every candidate.
    /// </summary>
    private void ByEdits(int[] texts, int most, Best[] best)
    {
        var codes = _set!.Codes;
        int[] open = Numbers.Range(texts.Length);
        int edits = _rule.MaxDistance ?? 1;
        if (edits <= EditIndex.MostEdits && (long)texts.Length * _candidates >= LeastIndexedPairs && texts.Length > 20)
        {
            var index = EditIndex.Of(new ArraySegment<ushort[]>(codes, 0, _candidates), edits, _work);
            List<ulong>[] scratch = [.. Enumerable.Range(0, _work.Threads).Select(_ => new List<ulong>())];
            _work.For(texts.Length, "Matching", (item, worker) =>
            {
                foreach (var (candidate, distance) in index.Near(codes[texts[item]], 0, scratch[worker], _work))
                {
                    Offer(best[item], texts[item], candidate, distance);
                }
            });
            bool IsSettled(int item)
            {
                double further = PairDistance.Share(edits + 1, codes[texts[item]].Length + edits + 1);
                var hits = best[item].Hits;
                return further < _rule.MinSimilarity || (hits.Count >= most && hits[most - 1].Similarity > further);
            }
            open = _rule.MaxDistance is null ? [.. open.Where(item => !IsSettled(item))] : [];
        }
        else
        {
            edits = -1;
        }
        var bestOf = new Best?[codes.Length];
        Array.ForEach(open, item => bestOf[texts[item]] = best[item]);
        long limit = _rule.MaxDistance ?? long.MaxValue;
        if (open.Length > 0 && _candidates > 0)
        {
            new ManyPairs(codes, _set.Costs, _work) { MaxCost = limit }.Between(
                [.. open.Select(item => texts[item])],
                Numbers.Range(_candidates),
                [MethodImpl(Jit.Hot)]
                (text, candidate, distance) =>
                {
                    if (distance > edits && distance <= limit)
                    {
                        Offer(bestOf[text]!, text, candidate, (int)distance);
                    }
                }
            );
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Offer(Best best, int text, int candidate, int distance)
    {
        double similarity = Similarity(text, candidate, distance);
        if (similarity >= _rule.MinSimilarity && similarity >= best.Least)
        {
            lock (best)
            {
                best.Offer(candidate, similarity);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private double Similarity(int first, int second, int distance) =>
        Lexicon?.Compare(first, second).Similarity ?? PairDistance.Share(distance, Longer(first, second));

    [MethodImpl(Jit.Inline)]
    private int Longer(int first, int second) => Math.Max(_set!.Codes[first].Length, _set.Codes[second].Length);
}
