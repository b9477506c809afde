using MsaTools.Text.Drift.Aligning;
using MsaTools.Text.Drift.Reading;

namespace MsaTools.Text.Drift.Judging;

/// <summary>Turns every difference in an alignment into a finding, by the majority or by the reference.</summary>
/// <param name="ownValues">Masks what is each host's own.</param>
/// <param name="reference">The reference's number, which is the highest.</param>
/// <param name="listsOwn">Whether own values get findings, of which a large fleet has millions.</param>
/// <param name="work">For stopping.</param>
internal sealed class Judge(OwnValues ownValues, int? reference, bool listsOwn, Work work)
{
    /// <summary>Even where no value has a majority, one that is this surprising is a change.</summary>
    private const double Outlying = 0.95;

    /// <summary>In so many rows, and all that a table has, a missing, extra or renamed field is a column.</summary>
    private const int LeastOfColumn = 3;

    private readonly List<Finding> _findings = [];

    /// <summary>The inputs that have been quoted as expected. Only their own parts need be kept.</summary>
    private readonly HashSet<int> _models = [];

    /// <summary>The parts of each node that are its host's own, and so are no advice to another.</summary>
    public Dictionary<ConfigNode, string[]> OwnParts { get; } = [];

    public List<Finding> Of(Setting top)
    {
        _findings.Clear();
        Visit(top, top.Entries);
        return [.. _findings.GroupBy(ColumnOf).SelectMany(AsOneColumn)];
    }

    private static (Setting? Table, int Input, DriftKind Kind, int Key) ColumnOf(Finding finding) =>
        finding is { Setting.Parent.Parent: { Members: [{ Node.Kind: NodeKind.Table }, ..] } table }
        && (finding.IsWhole || finding.Expected?.Node.Key is { } key && key != finding.Model.Node.Key)
            ? (table, finding.Input, finding.Kind, finding.Model.Node.Id.Key)
            : default;

    private static IEnumerable<Finding> AsOneColumn(
        IGrouping<(Setting? Table, int Input, DriftKind, int), Finding> same
    ) =>
        same.Key.Table is { } table
        && same.Count()
            >= Math.Max(
                LeastOfColumn,
                table.Children.Count(row => row.Children.Count > 0 && row.Of(same.Key.Input) is not null)
            )
        && 2 * same.Count() > table.Children.Count
            ? [same.First() with { IsColumn = true }]
            : same;

    /// <summary>Whether two values are the same items in another order, as in a list of accounts.</summary>
    private static bool IsPermuted(ConfigNode one, ConfigNode other)
    {
        static IEnumerable<string> Items(ConfigNode node) =>
            node.Value.Split([',', ';', ' ', '='], StringSplitOptions.RemoveEmptyEntries);
        return (one.Kind, one.Key) == (other.Kind, other.Key)
            && !one.Value.Contains('\n')
            && (one.Kind == NodeKind.Statement ? one.Value.AsSpan().Count('=') <= 1 : !one.Value.Contains('='))
            && !Items(one).SequenceEqual(Items(other))
            && Items(one).Order(StringComparer.Ordinal).SequenceEqual(Items(other).Order(StringComparer.Ordinal));
    }

    /// <param name="setting">A setting.</param>
    /// <param name="scope">The entries of its parent, whose inputs could have it.</param>
    private void Visit(Setting setting, List<Entry> scope)
    {
        work.ThrowIfStopped();
        int peers = scope.Count - (reference is null ? 0 : 1);
        if (setting.Entries.Count < scope.Count && !JudgePresence(setting, scope, peers))
        {
            return;
        }
        int label = setting.Entries[0].Node.Id.Label;
        if (!setting.Entries.TrueForAll(entry => entry.Node.Id.Label == label))
        {
            JudgeValues(setting, peers);
        }
        setting.Children.ForEach(child => Visit(child, setting.Members));
        _findings.AddRange(ListOrder.Check(setting, reference));
    }

    /// <summary>A reference outvotes as many peers as there are.</summary>
    private double Surprise(int asRare, int peers) => Finding.Surprise(asRare, reference is null ? peers : 2 * peers);

    /// <summary>Returns whether the setting's values are still to be compared.</summary>
    private bool JudgePresence(Setting setting, List<Entry> scope, int peers)
    {
        var holders = setting.Entries;
        int lacking = scope.Count - holders.Count;
        int vote = reference is null ? holders.Count - lacking : (holders[^1].Input == reference ? 1 : -1);
        object? split = vote == 0 ? new() : null;
        void Add(DriftKind kind, int input, Entry? expected, Entry? observed, int odd)
        {
            var finding = new Finding(vote == 0 ? DriftKind.Split : kind, setting, input, expected, observed)
            {
                Agree = peers - odd,
                Peers = peers,
                Score = Surprise(vote == 0 ? peers : odd, peers),
                IsWhole = true,
                Split = split,
            };
            _findings.Add(holders[0].Node.IsOptional ? finding.PassedOver(DriftKind.Ignored) : finding);
        }
        if (vote <= 0)
        {
            holders.ForEach(entry => Add(DriftKind.Extra, entry.Input, null, entry, holders.Count));
        }
        if (vote >= 0)
        {
            Entry? usual =
                vote == 0 ? null
                : reference is null ? holders.GroupBy(entry => entry.Node.Id.Shape).MaxBy(same => same.Count())!.First()
                : holders[^1];
            _models.Add(usual?.Input ?? holders[0].Input);
            foreach (var entry in scope.Where(entry => setting.Of(entry.Input) is null))
            {
                Add(DriftKind.Missing, entry.Input, usual, null, lacking);
            }
        }
        return vote >= 0;
    }

    private void KeepOwnParts(List<Entry> entries, Masked[] masked)
    {
        for (int place = 0; place < masked.Length; place++)
        {
            if (masked[place].OwnParts.Length > 0 && _models.Contains(entries[place].Input))
            {
                OwnParts[entries[place].Node] = masked[place].OwnParts;
            }
        }
    }

    private void JudgeValues(Setting setting, int peers)
    {
        var entries = setting.Entries;
        var masked = ownValues.Mask(entries);
        if (
            !listsOwn
            && Array.TrueForAll(masked, value => value.Sharers == 0 && value.Text == masked[0].Text)
            && entries.TrueForAll(entry => entry.Node.Kind == entries[0].Node.Kind)
        )
        {
            KeepOwnParts(entries, masked);
            return;
        }
        var groups = Numbers
            .Range(entries.Count)
            .GroupBy(place => (entries[place].Node.Kind, masked[place].Text))
            .Select(same => same.ToList())
            .OrderByDescending(same =>
                reference is not null && same[^1] == entries.Count - 1 ? int.MaxValue : same.Count
            )
            .ToList();
        var expected = entries[reference is null ? groups[0][0] : ^1];
        _models.Add(expected.Input);
        KeepOwnParts(entries, masked);
        int agree = groups[0].Count - (reference is null ? 0 : 1);
        bool isSettled = reference is not null || 2 * agree > entries.Count;
        var asRare = groups
            .Skip(isSettled ? 1 : 0)
            .CountEach(same => same.Count)
            .ToDictionary(size => size.Key, size => size.Key * size.Value);
        double ScoreOf(List<int> same) =>
            Surprise(
                asRare.Where(size => size.Key <= same.Count).Sum(size => size.Value),
                reference is null ? entries.Count : peers
            );
        bool IsSplit(List<int> same) => !isSettled && ScoreOf(same) < Outlying;

        // The rows of a split stay together, so they have one score.
        double splitScore = groups
            .Where(IsSplit)
            .SelectMany(same => same.Select(_ => ScoreOf(same)))
            .DefaultIfEmpty()
            .Average();
        object split = new();
        foreach (var same in groups)
        {
            double score = ScoreOf(same);
            foreach (int place in same)
            {
                var (entry, value) = (entries[place], masked[place]);

                if (entry.Input == reference || (isSettled && same == groups[0] && value.Sharers == 0 && !listsOwn))
                {
                    continue;
                }
                var finding = new Finding(DriftKind.Changed, setting, entry.Input, expected, entry)
                {
                    Agree = agree,
                    Peers = peers,
                    Score = score,
                    IsWhole = entry.Node.Kind != expected.Node.Kind,
                };
                if (IsSplit(same))
                {
                    _findings.Add(
                        finding with
                        {
                            Kind = DriftKind.Split,
                            Expected = null,
                            Agree = same.Count,
                            Score = splitScore,
                            Split = split,
                            IsWhole =
                                entries.Exists(other => other.Node.Kind != entry.Node.Kind) && entry.Node.IsContainer,
                        }
                    );
                }
                else if (same != groups[0])
                {
                    _findings.Add(
                        IsPermuted(expected.Node, entry.Node) ? finding with { Kind = DriftKind.Moved } : finding
                    );
                }
                else if (value is { OwnParts.Length: > 0, Sharers: 0 })
                {
                    _findings.Add(finding.PassedOver(DriftKind.Own) with { Expected = null });
                }
                if (value.Sharers > 0)
                {
                    int unique = masked.Count(other => other.Sharers == 0);
                    _findings.Add(
                        finding with
                        {
                            Kind = DriftKind.Duplicate,
                            Expected = null,
                            Agree = Math.Min(unique, peers),
                            Score = Surprise(Math.Min(entries.Count - unique, peers), peers),
                        }
                    );
                }
            }
        }
    }
}
