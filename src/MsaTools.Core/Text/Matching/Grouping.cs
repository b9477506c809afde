using MsaTools.Comparison.Pairwise;
using MsaTools.Model.Tokens;

namespace MsaTools.Text.Matching;

/// <summary>Gathers the texts of each thing, by agglomerative clustering on the odds that two are one.</summary>
/// <remarks>
/// Links are followed from the likeliest down. Each is weighed again between the whole clusters at its ends, which cuts
/// a weak bridge. Under a limit the linkage is complete: every two texts of a cluster must meet it.
/// </remarks>
internal sealed class Grouping
{
    private const double UsualSimilarity = 0.6;

    /// <summary>Each text's nearest few are enough to lead to the rest of its group.</summary>
    private const int Neighbours = 12;

    /// <summary>The center of a larger group is sought among its commonest texts.</summary>
    private const int MostCenters = 200;

    /// <summary>What the first round asks of a link: its log odds or, under a limit, its similarity.</summary>
    private const double Sure = 2;
    private const double NearlySame = 0.8;

    /// <summary>The log odds of a link that is too unlikely to show in a confidence.</summary>
    private const double Negligible = -5;

    /// <summary>Another round follows one that leaves less than this share of the clusters.</summary>
    private const double Shrunk = 0.95;

    private readonly string[] _texts;
    private readonly int[] _counts;

    /// <summary>What is compared of each text, and the legal form that was taken from it.</summary>
    private readonly string[] _names;
    private readonly string[] _forms;
    private readonly MatchRule _rule;
    private readonly bool _hasLimit;
    private readonly bool _arePrograms;
    private readonly Work _work;
    private readonly Cluster[] _clusterOf;

    /// <summary>The links of all rounds that have some chance, whether or not they were followed.</summary>
    private readonly List<Link> _likely = [];
    private RecordModel? _records;

    private Grouping(string[] texts, int[] counts, int columns, MatchOptions options, Work work)
    {
        _texts = texts;
        _counts = counts;
        _rule = options.Rule(UsualSimilarity) with { Columns = columns };
        _hasLimit = _rule.Method != TextMethod.Fuzzy || (options.MinSimilarity ?? options.MaxDistance) is not null;
        _arePrograms = options.IgnoreVersion;
        _work = work;
        var parts = work.Map(texts.Length, null, text =>
            columns > 1 ? (Name: texts[text], Form: "") : LegalForms.Split(texts[text])
        );
        _names = _hasLimit ? texts : Array.ConvertAll(parts, part => part.Name);
        _forms = Array.ConvertAll(parts, part => part.Form);
        _clusterOf = [.. counts.Select((count, text) => new Cluster(text, count))];
    }

    public static IEnumerable<TextGroup> Of(IReadOnlyList<TextItem> items, int columns, MatchOptions options, Work work)
    {
        var places = Numbers.Range(items.Count).ToLookup(item => options.Compared(items[item].Text));
        string[] texts = ByUsualness(places);
        int[] counts = Array.ConvertAll(texts, text => places[text].Count());
        var grouping = new Grouping(texts, counts, columns, options, work);
        grouping.Gather();
        double[] chances = grouping.Chances();
        TextGroup Make(Cluster cluster)
        {
            const double Steps = 10_000;
            int[] members = [.. cluster.Members.Order()];
            TextItem[] own = [.. members.SelectMany(text => places[texts[text]]).Order().Select(item => items[item])];
            var values = own.GroupBy(item => item.Text)
                .OrderByDescending(same => same.Count())
                .ThenBy(same => same.Key, StringComparer.Ordinal);
            return new TextGroup(
                TextItem.Shown(grouping.Center(members), columns),
                own.Select(item => item.Item).ToValueList(),
                values.Select(same => TextItem.Shown(same.Key, columns)).ToValueList(),
                Math.Floor(Steps * members.Min(text => chances[text])) / Steps
            );
        }
        return grouping
            ._clusterOf.Distinct()
            .Select(Make)
            .OrderBy(group => group.Name, StringComparer.OrdinalIgnoreCase)
            .ThenBy(group => group.Name, StringComparer.Ordinal);
    }

    /// <summary>
    /// The commonest first, and then those whose rarest word is commonest, as a misspelt word is rare. The input's
    /// order decides no tie.
    /// </summary>
    private static string[] ByUsualness(ILookup<string, int> places)
    {
        var texts = places.Select(same => (Text: same.Key, Rows: same.Count(), Words: Phrase.Words(same.Key))).ToList();
        var uses = texts
            .SelectMany(text => text.Words)
            .GroupBy(word => word)
            .ToDictionary(same => same.Key, same => same.Count());
        return
        [
            .. texts
                .OrderByDescending(text => text.Rows)
                .ThenByDescending(text => text.Words.Min(word => (int?)uses[word]))
                .ThenBy(text => text.Text, StringComparer.Ordinal)
                .Select(text => text.Text),
        ];
    }

    /// <summary>
    /// A name with many spellings makes its own words look common, and fills its texts' lists of neighbours. Each
    /// round counts and searches only the clusters' usual texts, so both faults fade.
    /// </summary>
    private void Gather()
    {
        bool isFuzzy = _rule.Method == TextMethod.Fuzzy;
        if (isFuzzy)
        {
            Round(_hasLimit ? NearlySame : Sure);
        }
        while (Round(0) && isFuzzy) { }
    }

    /// <summary>Follows the links whose strength reaches a threshold, and says whether many clusters merged.</summary>
    private bool Round(double threshold)
    {
        // The search knows the usual texts first, and the others after those.
        int[] usual = [.. Numbers.Range(_names.Length).Where(text => _clusterOf[text].Usual == text)];
        int[] texts = [.. usual, .. Numbers.Range(_names.Length).Except(usual)];
        var numberOf = new int[texts.Length];
        Array.ForEach(Numbers.Range(texts.Length), number => numberOf[texts[number]] = number);
        string[] names = Array.ConvertAll(texts, text => _names[text]);
        var search = new TextSearch(names, usual.Length, _rule, _work);
        var pairs = NearPairs(search, usual);
        Func<Cluster, Cluster, double> logOdds =
            _rule.Columns > 1
                ? (_records ??= new RecordModel(new CellTable(_texts, _rule.Columns, _work), pairs, _work)).LogOdds
                : new NameModel(
                    search.Lexicon ?? new Lexicon(names, usual.Length, 1, _work),
                    numberOf,
                    _counts,
                    _forms,
                    _arePrograms
                ).LogOdds;
        var links = _work.Map(pairs.Length, "Grouping", pair =>
        {
            var (one, other) = pairs[pair];
            return new Link(
                one,
                other,
                _hasLimit
                    ? search.Similarity(numberOf[one], numberOf[other])
                    : logOdds(_clusterOf[one], _clusterOf[other])
            );
        });
        _likely.AddRange(links.Where(link => !_hasLimit && link.Strength > Negligible));

        int left = usual.Length;
        var tried = new HashSet<(Cluster, Cluster)>();
        foreach (var link in links.Where(link => link.Strength >= threshold).OrderByDescending(link => link.Strength))
        {
            _work.ThrowIfStopped();
            var (one, other) = (_clusterOf[link.One], _clusterOf[link.Other]);
            var (smaller, larger) = one.Members.Count < other.Members.Count ? (one, other) : (other, one);
            if (
                one == other
                || !tried.Add((smaller, larger))
                || (_hasLimit && !MeetLimit(one, other, search, numberOf))
            )
            {
                continue;
            }
            if (logOdds(one, other) is var whole && (_hasLimit || whole >= threshold))
            {
                larger.Absorb(smaller, whole);
                smaller.Members.ForEach(member => _clusterOf[member] = larger);
                left--;
            }
        }
        return left < Shrunk * usual.Length;
    }

    /// <summary>The pairs of usual texts that may be one thing.</summary>
    private (int One, int Other)[] NearPairs(TextSearch search, int[] usual)
    {
        int count = usual.Length;
        var near = new List<int>[count];
        if (_hasLimit)
        {
            near = Array.ConvertAll(search.Matches(Numbers.Range(count), Neighbours), hits =>
                hits.ConvertAll(hit => hit.Candidate)
            );
        }
        else
        {
            // A misspelling's nearest texts are other misspellings, so it also meets the most usual that it resembles.
            var shortlist = new Shortlist(search.Lexicon!, scansSpellings: false);
            var sums = new float[_work.Threads][];
            _work.For(count, "Matching", (text, worker) =>
                near[text] = [
                    .. shortlist.For(text, Neighbours / 2, sums[worker] ??= new float[count]),
                    .. shortlist.FirstHolders(text),
                ]
            );
        }
        return
        [
            .. near.SelectMany(
                    (others, own) =>
                        others.Select(other => (One: usual[Math.Min(own, other)], Other: usual[Math.Max(own, other)]))
                )
                .Where(pair => pair.One != pair.Other)
                .Distinct(),
        ];
    }

    /// <summary>Whether all pairs meet the limit, and the usual texts are no siblings.</summary>
    private bool MeetLimit(Cluster one, Cluster other, TextSearch search, int[] numberOf) =>
        search.Lexicon?.Compare(numberOf[one.Usual], numberOf[other.Usual]) is not { AreSiblings: true }
        && one.Members.TrueForAll(member =>
        {
            _work.ThrowIfStopped();
            return other.Members.TrueForAll(mate => search.AreAlike(numberOf[member], numberOf[mate]));
        });

    /// <summary>
    /// The chance that each text belongs to its cluster: that of the weakest link, or less if another cluster would
    /// have it too. For a text that is alone, it is the chance that its likeliest link is wrong.
    /// </summary>
    private double[] Chances()
    {
        var inside = new double[_texts.Length];
        var outside = new double[_texts.Length];
        foreach (var (one, other, logOdds) in _likely)
        {
            double[] odds = _clusterOf[one] == _clusterOf[other] ? inside : outside;
            odds[one] = Math.Max(odds[one], Odds(logOdds));
            odds[other] = Math.Max(odds[other], Odds(logOdds));
        }
        double Chance(Cluster cluster, int text)
        {
            double weakest = Odds(cluster.WeakestLink);
            double own = Math.Max(inside[text], weakest);
            return cluster.Members.Count == 1
                ? 1 / (1 + outside[text])
                : Math.Min(weakest / (1 + weakest), own / (1 + own + outside[text]));
        }
        return [.. _clusterOf.Select(Chance)];
    }

    private static double Odds(double logOdds)
    {
        const double MostNats = 12;
        return QuickMath.Exp((float)Math.Clamp(logOdds, -MostNats, MostNats));
    }

    /// <summary>The more usual text wins a tie.</summary>
    private string Center(int[] members)
    {
        if (members.Length <= 2)
        {
            return _texts[members[0]];
        }
        var set = TextSearch.Encode(members.Select(member => _texts[member]));
        int[] centers = Numbers.Range(Math.Min(members.Length, MostCenters));
        var sums = new long[centers.Length];
        new ManyPairs(set.Codes, set.Costs, _work.Inner).Between(
            centers,
            Numbers.Range(members.Length),
            (center, text, distance) => sums[center] += distance * _counts[members[text]]
        );
        return _texts[members[centers.MinBy(center => sums[center])]];
    }

    private readonly record struct Link(int One, int Other, double Strength);
}
