using System.Runtime.InteropServices;
using MsaTools.Comparison.Distances;

namespace MsaTools.Text.Matching;

/// <summary>
/// Picks the candidates that are worth comparing with a text: those that share most of its rarest features, those that
/// share a whole form with it, and the nearest by edit distance.
/// </summary>
/// <remarks>
/// Few candidates are all taken.
/// </remarks>
internal sealed class Shortlist
{
    private const int AllUpTo = 200;

    /// <summary>Commoner features are left out once so many holders have been counted.</summary>
    private const int MostCounted = 4000;

    /// <summary>How many go on by the features counted, and how many of those by all features.</summary>
    private const int ByRareFeatures = 40;
    private const int ByAllFeatures = 10;

    private readonly Lexicon _lexicon;
    private readonly int _candidates;

    /// <summary>The candidates that have each feature.</summary>
    private readonly int[] _starts;
    private readonly int[] _holders;

    private readonly BlockingKeys? _keys;
    private readonly NearSpellings? _spellings;

    /// <param name="lexicon">Of the candidates and the texts.</param>
    /// <param name="scansSpellings">Whether to add the nearest by edits, which is slow if nearly all are near.</param>
    [MethodImpl(Jit.Hot)]
    public Shortlist(Lexicon lexicon, bool scansSpellings = true)
    {
        int candidates = lexicon.Candidates;
        _keys = candidates > AllUpTo ? new BlockingKeys(lexicon) : null;
        _spellings = scansSpellings && candidates > AllUpTo ? new NearSpellings(lexicon) : null;
        _lexicon = lexicon;
        _candidates = candidates;
        _starts = [.. lexicon.Holders, 0];
        for (int feature = 1; feature < _starts.Length; feature++)
        {
            _starts[feature] += _starts[feature - 1];
        }
        _holders = new int[_starts[^1]];
        for (int candidate = candidates - 1; candidate >= 0; candidate--)
        {
            foreach (int feature in lexicon.Entries[candidate].Features)
            {
                _holders[--_starts[feature]] = candidate;
            }
        }
    }

    /// <param name="text">A text of the lexicon.</param>
    /// <param name="wanted">How many matches are asked for.</param>
    /// <param name="sums">
    /// Zeros, one for each candidate, which are zeros again afterwards; one array for each thread.
    /// </param>
    [MethodImpl(Jit.Hot)]
    public List<int> For(int text, int wanted, float[] sums)
    {
        if (_candidates <= Math.Max(AllUpTo, 2L * wanted))
        {
            return [.. Enumerable.Range(0, _candidates)];
        }
        int[] features = [.. _lexicon.Entries[text].Features];
        Array.Sort(Array.ConvertAll(features, feature => ((long)_lexicon.Holders[feature] << 32) + feature), features);
        var touched = new List<int>();
        long room = MostCounted + (16L * wanted);
        foreach (int feature in features)
        {
            var holders = _holders.AsSpan(_starts[feature].._starts[feature + 1]);
            if ((room -= holders.Length) < 0 && touched.Count > 0)
            {
                break;
            }
            float weight = _lexicon.Weight(feature) * _lexicon.Weight(feature);
            foreach (int holder in holders)
            {
                if (sums[holder] == 0)
                {
                    touched.Add(holder);
                }
                sums[holder] += weight;
            }
        }
        var promising = new Best(ByRareFeatures + (4 * wanted));
        foreach (int candidate in CollectionsMarshal.AsSpan(touched))
        {
            promising.Offer(candidate, sums[candidate] / _lexicon.Norm(candidate));
            sums[candidate] = 0;
        }
        var closest = new Best(ByAllFeatures + (2 * wanted));
        foreach (var hit in promising.Hits)
        {
            closest.Offer(hit.Candidate, _lexicon.Cosine(text, hit.Candidate));
        }
        var chosen = closest.Hits.ConvertAll(hit => hit.Candidate);
        _keys!.AddSharers(text, chosen);
        chosen.AddRange(_spellings?.NearerThan(text, FewestEdits(text, chosen)) ?? []);
        return [.. chosen.Distinct()];
    }

    /// <summary>The candidates that are the first to have most of a candidate's features.</summary>
    public IEnumerable<int> FirstHolders(int candidate) =>
        _lexicon
            .Entries[candidate]
            .Features.GroupBy(feature => _holders[_starts[feature]])
            .OrderByDescending(features => features.Count())
            .Take(2)
            .Select(features => features.Key);

    [MethodImpl(Jit.Hot)]
    private int FewestEdits(int text, List<int> candidates)
    {
        var codes = _lexicon.Entries[text].Codes;
        int fewest = NearSpellings.MostEdits + 1;
        for (int i = 0; i < candidates.Count && fewest > 1; i++)
        {
            fewest = FewEdits.Between(codes, _lexicon.Entries[candidates[i]].Codes, fewest - 1);
        }
        return fewest;
    }
}
