using System.Runtime.InteropServices;

namespace MsaTools.Texts;

/// <summary>
/// Picks the candidates that are worth comparing with a text: those that share most of its rarest features.
/// </summary>
/// <remarks>
/// The work for one text is bounded, whatever the number of candidates. Few candidates are all taken.
/// </remarks>
internal sealed class Shortlist
{
    private const int AllUpTo = 200;

    /// <summary>Commoner features are left out once so many holders have been counted.</summary>
    private const int MostCounted = 4000;

    /// <summary>How many go on by the features counted, and how many of those by all features.</summary>
    private const int ByRareFeatures = 48;
    private const int ByAllFeatures = 16;

    private const int LongestAcronym = 6;

    private readonly Lexicon _lexicon;
    private readonly int _candidates;

    /// <summary>The candidates that have each feature.</summary>
    private readonly int[] _starts;
    private readonly int[] _holders;

    /// <summary>The candidates by their initials, and those of one short word by that.</summary>
    private readonly Dictionary<string, List<int>> _byInitials = new(StringComparer.Ordinal);

    [MethodImpl(Jit.Hot)]
    public Shortlist(Lexicon lexicon, int candidates)
    {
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
            if (candidates > AllUpTo && Acronym(candidate) is { } acronym)
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(_byInitials, acronym, out _) ??= []).Add(candidate);
            }
        }
    }

    /// <param name="text">A text of the lexicon.</param>
    /// <param name="wanted">How many matches are asked for.</param>
    /// <param name="sums">
    /// Zeros, one for each candidate, which are zeros again afterwards; one array for each thread.
    /// </param>
    [MethodImpl(Jit.Hot)]
    public IEnumerable<int> For(int text, int wanted, float[] sums)
    {
        if (_candidates <= Math.Max(AllUpTo, 2L * wanted))
        {
            return Enumerable.Range(0, _candidates);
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
        return closest.Hits.Select(hit => hit.Candidate).Union(Abbreviating(text));
    }

    /// <summary>
    /// The candidates whose initials are the text, or that are its initials. They share no feature with it.
    /// </summary>
    private IEnumerable<int> Abbreviating(int text)
    {
        const int MostTaken = 8;
        if (Acronym(text) is not { } own)
        {
            return [];
        }
        string counterpart = own[0] == ' ' ? own[1..] : " " + own;
        return _byInitials.GetValueOrDefault(counterpart)?.TakeLast(MostTaken) ?? [];
    }

    /// <summary>A text's initials; or, after a blank, its one short word.</summary>
    private string? Acronym(int text) =>
        _lexicon.Entries[text].Words switch
        {
            [int word] => _lexicon.Word(word).Length <= LongestAcronym ? " " + _lexicon.Word(word) : null,
            { Length: > 1 and <= LongestAcronym } words => string.Concat(
                words
                    .Select(_lexicon.Word)
                    .Where(word => word is not ("of" or "and" or "the" or "for"))
                    .Select(word => word[0])
            )
                is { Length: > 1 } initials
                ? initials
                : null,
            _ => null,
        };
}
