namespace MsaTools.Text.Matching;

/// <summary>
/// An object, and its text. The text of several columns has <see cref="Lexicon.ColumnBreak"/> between them.
/// </summary>
internal readonly record struct TextItem(object? Item, string Text)
{
    public static string Shown(string text, int columns) =>
        columns == 1 ? text : string.Join(' ', text.Split(Lexicon.ColumnBreak, StringSplitOptions.RemoveEmptyEntries));
}

/// <summary>
/// Finds each input's best matches among the candidates, and how likely each is to be the same thing.
/// </summary>
internal sealed class FuzzyJoin
{
    private const double UsualSimilarity = 0.3;

    /// <summary>So many candidates are weighed against each other, however few are wanted.</summary>
    private const int FewestRivals = 3;

    /// <summary>More inputs repay an index of near spellings, which need not meet every candidate.</summary>
    private const int MostScanned = 1000;

    /// <summary>What is left of the odds of a package whose name is only like the input's.</summary>
    private const double OfOtherPackage = 0.001;

    private readonly IReadOnlyList<TextItem> _inputItems;
    private readonly IReadOnlyList<TextItem> _candidateItems;
    private readonly DistinctTexts _inputs;
    private readonly DistinctTexts _candidates;
    private readonly EditScan? _scan;
    private readonly MatchOptions _options;
    private readonly MatchRule _rule;
    private readonly Work _work;

    public FuzzyJoin(
        IReadOnlyList<TextItem> inputs,
        IReadOnlyList<TextItem> candidates,
        int columns,
        MatchOptions options,
        Work work,
        TextIndex? index = null
    )
    {
        _inputItems = inputs;
        _candidateItems = candidates;
        _inputs = new DistinctTexts([.. inputs.Select(input => options.Compared(input.Text))]);
        _scan = index?.Scan;
        _candidates = index?.Distinct
            ?? new DistinctTexts([.. candidates.Select(candidate => options.Compared(candidate.Text))]);
        _options = options;
        _rule = options.Rule(UsualSimilarity) with { Columns = columns };
        _work = work;
    }

    /// <summary>The matches in input order. An input without any gives one whose Match is null.</summary>
    public IEnumerable<TextMatch> Matches()
    {
        var (hits, candidateOdds) = Search();
        double[][] odds = candidateOdds.Odds(_work);
        if (_options.IgnoreVersion)
        {
            double Doubt(int input, Hit hit) =>
                Versions.AreOtherPackages(_inputs.Texts[input], _candidates.Texts[hit.Candidate]) ? OfOtherPackage : 1;
            odds =
            [
                .. odds.Select((own, input) => own.Zip(hits[input], (its, hit) => its * Doubt(input, hit)).ToArray()),
            ];
        }
        if (_options.OneToOne)
        {
            odds = Assignment.Revised(hits, odds, _inputs.Copies, _candidates.Copies, _work);
        }
        var choices = _work.Map(hits.Length, null, input => Choices(input, hits[input], odds[input]));
        var given = _options.OneToOne ? GivenOnce(choices) : null;
        for (int place = 0; place < _inputItems.Count; place++)
        {
            int input = _inputs.NumberOf[place];
            var own =
                input == DistinctTexts.None ? [] : given?[place] ?? Copies(choices[input], place).Take(_options.Top);
            var unmatched = new TextMatch(_inputItems[place].Item, Shown(_inputItems[place].Text));
            var matches = own.Select(
                (choice, rank) =>
                    unmatched with
                    {
                        Match = _candidateItems[choice.Candidate].Item,
                        MatchText = Shown(_candidateItems[choice.Candidate].Text),
                        Similarity = choice.Similarity,
                        Confidence = choice.Confidence,
                        Rank = rank + 1,
                    }
            );
            foreach (var match in matches.DefaultIfEmpty(unmatched))
            {
                yield return match;
            }
        }
    }

    /// <summary>Each distinct input's nearest distinct candidates, and the means to weigh them.</summary>
    public (List<Hit>[] Hits, CandidateOdds CandidateOdds) Search()
    {
        int count = _candidates.Texts.Count;
        bool isFuzzy = _rule.Method == TextMethod.Fuzzy;

        // A rival that is too unlike to be given still bears on the confidence.
        var rule = isFuzzy ? _rule with { MinSimilarity = 0 } : _rule;
        bool scans = _scan is not null && !isFuzzy && _inputs.Texts.Count <= MostScanned;
        var search = scans ? null : new TextSearch([.. _candidates.Texts, .. _inputs.Texts], count, rule, _work);
        int wanted = isFuzzy || _options.OneToOne ? Math.Max(_options.Top, FewestRivals) : _options.Top;
        var hits = search?.Matches([.. Enumerable.Range(count, _inputs.Texts.Count)], wanted) ?? Scanned(wanted);
        if (search?.Lexicon is { } lexicon)
        {
            return (hits, new CandidateOdds(lexicon, hits, [.. _candidates.Copies]));
        }

        // Edit distance needs no words, so only those of the candidates that it found are read.
        int[] found = [.. hits.SelectMany(own => own.Select(hit => hit.Candidate)).Distinct().Order()];
        string[] texts = [.. found.Select(candidate => _candidates.Texts[candidate]), .. _inputs.Texts];
        Hit Renumbered(Hit hit) => hit with { Candidate = Array.BinarySearch(found, hit.Candidate) };
        var candidateOdds = new CandidateOdds(
            new Lexicon(texts, found.Length, _rule.Columns, _work),
            Array.ConvertAll(hits, own => own.ConvertAll(Renumbered)),
            Array.ConvertAll(found, candidate => _candidates.Copies[candidate])
        );
        return (hits, candidateOdds);
    }

    private List<Hit>[] Scanned(int wanted) => _work.Map(_inputs.Texts.Count, "Matching", input =>
        {
            var best = TextSearch.RoomFor(wanted, _candidates.Texts.Count);
            _scan!.Search(_inputs.Texts[input], _rule, best, _work);
            return TextSearch.Ranked(_inputs.Texts[input], best.Hits, _candidates.Texts);
        });

    private string Shown(string text) => TextItem.Shown(text, _rule.Columns);

    /// <summary>
    /// An input's acceptable candidates. The identical one leads, then the likeliest, then the most similar.
    /// </summary>
    private List<Choice> Choices(int input, List<Hit> hits, double[] odds)
    {
        // Rounding down keeps each of two equals under a half.
        const double Steps = 10_000;

        // The versions of one program are no rivals.
        double total = _options.IgnoreVersion ? 1 + odds.Sum() : Assignment.Total(hits, odds, _candidates.Copies);
        var choices = new List<Choice>(hits.Count);
        int leader = 0;
        double leaderOdds = 0;
        for (int place = 0; place < hits.Count; place++)
        {
            var (candidate, similarity) = hits[place];
            double confidence = Math.Floor(Steps * odds[place] / total) / Steps;
            bool isIdentical = _candidates.Texts[candidate] == _inputs.Texts[input];
            if (similarity >= _rule.MinSimilarity && confidence >= _options.MinConfidence)
            {
                bool mayLead = choices.Count == 0 || (_rule.Method == TextMethod.Fuzzy && choices[0].Similarity < 1);
                if (isIdentical || (mayLead && odds[place] > leaderOdds))
                {
                    leader = choices.Count;
                    leaderOdds = isIdentical ? double.MaxValue : odds[place];
                }
                choices.Add(new Choice(candidate, similarity, confidence, isIdentical));
            }
        }
        return leader == 0 ? choices : [choices[leader], .. choices[..leader], .. choices[(leader + 1)..]];
    }

    /// <summary>The choices by their places in the list of candidates, where a text may stand more than once.</summary>
    /// <remarks>Of texts that differ only in their versions, the input's own comes first.</remarks>
    private IEnumerable<Choice> Copies(List<Choice> choices, int input) =>
        choices.SelectMany(choice =>
        {
            var places = _candidates.PlacesOf(choice.Candidate);
            bool IsOther(int place) => _candidateItems[place].Text != _inputItems[input].Text;
            return (_options.IgnoreVersion ? places.OrderBy(IsOther) : places).Select(place =>
                choice with
                {
                    Candidate = place,
                }
            );
        });

    /// <summary>Gives out the identical texts first and then the likeliest matches, each candidate once.</summary>
    private List<Choice>[] GivenOnce(List<Choice>[] choices)
    {
        List<Choice>[] given = [.. _inputItems.Select(_ => new List<Choice>())];
        var free = new Queue<int>?[_candidates.Texts.Count];
        var offers = choices
            .SelectMany((own, input) => own.Select(choice => (Input: input, Choice: choice)))
            .OrderByDescending(offer => (offer.Choice.IsIdentical, offer.Choice.Confidence, offer.Choice.Similarity))
            .ToList();

        // Nobody gets a second candidate while another input could have it as its first.
        for (int rank = 0; rank < _options.Top && offers.Count > 0; rank++)
        {
            _work.ThrowIfStopped();
            foreach (var (input, choice) in offers)
            {
                var places = free[choice.Candidate] ??= new Queue<int>(_candidates.PlacesOf(choice.Candidate));
                foreach (int place in _inputs.PlacesOf(input).TakeWhile(_ => places.Count > 0))
                {
                    if (given[place].Count == rank)
                    {
                        given[place].Add(choice with { Candidate = places.Dequeue() });
                    }
                }
            }
            offers.RemoveAll(offer => free[offer.Choice.Candidate]!.Count == 0);
        }
        return given;
    }

    private readonly record struct Choice(int Candidate, double Similarity, double Confidence, bool IsIdentical);
}
