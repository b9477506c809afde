namespace MsaTools.Text.Matching;

/// <summary>Sets each input's nearest candidates against each other, and against the other inputs.</summary>
internal sealed class CandidateOdds
{
    /// <summary>More inputs do not make the weights better, only later.</summary>
    private const int MostLearnedFrom = 2000;

    private readonly Lexicon _lexicon;
    private readonly List<Hit>[] _hits;
    private readonly int[] _copies;

    /// <summary>Each candidate's greatest similarity to an input.</summary>
    private readonly double[] _claims;

    /// <summary>The share of the inputs that differ from their most similar candidate by slips of the hand.</summary>
    private readonly float _mistyped;

    /// <param name="lexicon">Of the candidates, and then of the inputs.</param>
    /// <param name="hits">Each input's nearest candidates.</param>
    /// <param name="copies">How many candidates have each candidate's text.</param>
    public CandidateOdds(Lexicon lexicon, List<Hit>[] hits, int[] copies)
    {
        _lexicon = lexicon;
        _hits = hits;
        _copies = copies;
        _claims = new double[lexicon.Candidates];
        foreach (var hit in hits.SelectMany(own => own))
        {
            _claims[hit.Candidate] = Math.Max(_claims[hit.Candidate], hit.Similarity);
        }
        bool IsMistyped(int input) =>
            hits[input] is [var best, ..]
            && lexicon.Compare(lexicon.Candidates + input, best.Candidate) is { Own.Misspelt: > 0, Nearness: > 0 };
        int[] sample = Numbers.Spaced(hits.Length, MostLearnedFrom);
        _mistyped = sample.Count(IsMistyped) / (sample.Length + 1f);
    }

    /// <summary>
    /// For each input, the odds of each of its hits against no partner, for one copy of that candidate.
    /// </summary>
    public double[][] Odds(Work work)
    {
        var usual = MatchModel.Usual(_lexicon.Columns);
        int[] matched = [.. Numbers.Range(_hits.Length).Where(input => _hits[input].Count > 0)];
        int[] sample = Numbers.Spaced(matched.Length, MostLearnedFrom);
        var lessons = work.Map(sample.Length, "Estimating confidence", item =>
        {
            var whole = ComparisonVectors(matched[sample[item]]);
            double[] chances = usual.Chances(whole);
            int best = Array.IndexOf(chances, chances.Max());
            return (whole, best, ComparisonVectors(matched[sample[item]], without: best));
        });
        var model = usual.Estimate(lessons, work);
        return work.Map(_hits.Length, "Estimating confidence", input =>
        {
            var (signs, _, ties) = ComparisonVectors(input);
            double[] odds = Array.ConvertAll(signs, own => model.Odds(own));
            return Array.ConvertAll(ties, tie => odds.Where((_, rival) => ties[rival] == tie).Average());
        });
    }

    /// <param name="input">Its number among the inputs.</param>
    /// <param name="without">The place among its hits of a candidate of which one copy is left out.</param>
    [MethodImpl(Jit.Hot)]
    public ComparisonVectors ComparisonVectors(int input, int without = -1)
    {
        var hits = _hits[input];
        var rivals = new List<(float[] Signs, int Copies, TextComparison Pair, double Claim)>(hits.Count);
        for (int place = 0; place < hits.Count; place++)
        {
            var (candidate, similarity) = hits[place];
            int copies = _copies[candidate] - (place == without ? 1 : 0);
            if (copies > 0)
            {
                var signs = new float[Evidence.Length(_lexicon.Columns)];
                var pair = _lexicon.Compare(
                    _lexicon.Candidates + input,
                    candidate,
                    signs.AsSpan((int)Sign.FirstColumn)
                );
                Evidence.OfPair(pair, _lexicon, signs);
                rivals.Add((signs, copies, pair, _claims[candidate] - similarity));
            }
        }
        var similarities = new TopTwo();
        var nearnesses = new TopTwo();
        foreach (var rival in rivals)
        {
            similarities.Add(rival.Pair.Similarity);
            nearnesses.Add(rival.Pair.Nearness);
        }
        foreach (var (signs, _, pair, claim) in rivals)
        {
            var standing = new Standing(
                similarities.LeadOf(pair.Similarity),
                (float)nearnesses.LeadOf(pair.Nearness),
                claim
            );
            Evidence.OfRivals(standing, _lexicon.Candidates, _mistyped, signs);
        }
        return new ComparisonVectors(
            [.. rivals.Select(rival => rival.Signs)],
            [.. rivals.Select(rival => rival.Copies)],
            [.. rivals.Select(rival => rivals.FindIndex(other => AreEquallyGood(rival.Pair, other.Pair)))]
        );
    }

    /// <summary>They measure the same, or the input is short for both, as J. Smith is for John and for Jane.</summary>
    private static bool AreEquallyGood(TextComparison one, TextComparison other)
    {
        static bool IsShortForm(TextComparison pair) =>
            pair is { Own: { Abbreviated: > 0, Left: 0, Misspelt: 0 }, Other.Left: 0, Conflict: false };
        return (one.Similarity, one.Unedited, one.Conflict) == (other.Similarity, other.Unedited, other.Conflict)
            || (IsShortForm(one) && IsShortForm(other));
    }

    /// <summary>The two greatest of some values that are not negative.</summary>
    private struct TopTwo
    {
        private double _first;
        private double _second;

        public void Add(double value)
        {
            _second = Math.Max(_second, Math.Min(_first, value));
            _first = Math.Max(_first, value);
        }

        /// <summary>How far one of the values is above the greatest of the others.</summary>
        public readonly double LeadOf(double value) => value - (value == _first ? _second : _first);
    }
}
