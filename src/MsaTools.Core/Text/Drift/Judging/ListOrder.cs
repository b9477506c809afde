using MsaTools.Text.Drift.Aligning;
using MsaTools.Text.Drift.Reading;

namespace MsaTools.Text.Drift.Judging;

/// <summary>Finds the children of a setting that are out of their agreed order.</summary>
internal static class ListOrder
{
    /// <summary>
    /// Two lines in any order agree in about half of the files by chance, so it takes more than a majority.
    /// </summary>
    private const double Agreeing = 2.0 / 3;

    /// <summary>Lines that come in more orders than this, and in no agreed one, have none.</summary>
    private const int MostOrders = 4;

    /// <summary>With more moved items, the list as a whole is in another order.</summary>
    private const int MostMoved = 5;

    public static IEnumerable<Finding> Check(Setting parent, int? reference)
    {
        var sequences = parent.Children.Where(child => child.Entries.Count > 1).ToLookup(SequenceOf);

        // A key may stand anywhere between two rules or includes, but its side of each matters.
        bool bindsKeys = parent.Members is [{ Node.Kind: NodeKind.Statement }, ..];
        Setting[] Bound(IGrouping<string?, Setting> sequence) =>
            sequence.Key == "" && bindsKeys
                ? [.. sequence, .. sequences.SelectMany(own => own).Except(sequence)]
                : [.. sequence];
        return sequences
            .Where(sequence => sequence.Key is not null)
            .SelectMany(sequence => Check(parent, Bound(sequence), sequence.Key!, reference))
            .DistinctBy(finding => (finding.Setting, finding.Input, finding.Split));
    }

    private static string? SequenceOf(Setting item) =>
        item.Entries.Find(entry => entry.Node.Sequence is not null).Node?.Sequence;

    /// <summary>Sorts each run of items that have no order among themselves.</summary>
    private static List<int> Settled(List<int> order, bool[] isFree)
    {
        for (int start = 0, end; start < order.Count; start = end + 1)
        {
            end = order.FindIndex(start, item => !isFree[item]) is >= 0 and int next ? next : order.Count;
            order.Sort(start, end - start, null);
        }
        return order;
    }

    private static IEnumerable<Finding> Check(Setting parent, Setting[] items, string sequence, int? reference)
    {
        if (items.Length < 2 || IsInOrder(items))
        {
            return [];
        }
        bool[] isFree = Array.ConvertAll(items, item => SequenceOf(item) != sequence);
        var orders = items
            .SelectMany((item, number) => item.Entries.Select(entry => (entry.Input, entry.Place, Number: number)))
            .GroupBy(own => own.Input)
            .ToDictionary(
                own => own.Key,
                own => Settled([.. own.OrderBy(item => item.Place).Select(item => item.Number)], isFree)
            );
        var alike = orders.GroupBy(own => string.Join(' ', own.Value), own => own.Key).ToList();
        var usual = alike.MaxBy(same => (same.Count(), orders[same.First()].Count))!;
        int model = reference
            ?? usual.GroupBy(input => parent.Of(input)!.Value.Node.Id.Shape).MaxBy(same => same.Count())!.First();
        var ranks = Ranks(
            orders.GetValueOrDefault(model, []),
            reference is null ? alike.Select(same => orders[same.First()]) : []
        );
        var moved = orders.ToDictionary(
            own => own.Key,
            own =>
            {
                var known = own.Value.FindAll(ranks.ContainsKey);
                bool[] stays = LongestRising(known.ConvertAll(item => ranks[item]));
                return known.Where((_, place) => !stays[place]).Select(item => items[item]).ToList();
            }
        );
        int odd = moved.Values.Count(own => own.Count > 0);
        int peers = parent.Members.Count - (reference is null ? 0 : 1);
        Finding Row(DriftKind kind, Setting setting, int input, Entry? expected) =>
            new(kind, setting, input, expected, setting.Of(input))
            {
                Agree = peers - odd,
                Peers = peers,

                // Order matters less often than a value does.
                Score = Agreeing * Finding.Surprise(odd, reference is null ? peers : 2 * peers),
            };
        var kind = parent.Members[0].Node.Kind;
        bool isAgreed = reference is not null || orders.Count - odd >= Agreeing * orders.Count;
        bool hasNoOrder =
            (kind == NodeKind.Table && items[0].Key is { IsCertain: true })
            || (kind == NodeKind.Statement && !isAgreed && alike.Count > MostOrders);
        IEnumerable<Finding> findings;
        if (isAgreed)
        {
            bool areScalars =
                kind == NodeKind.List && Array.TrueForAll(items, item => item.Entries[0].Node.Children.Count == 0);
            findings = moved.SelectMany(own =>
                own.Value.Count > 0 && (areScalars || hasNoOrder)
                    ? [Row(DriftKind.Moved, parent, own.Key, parent.Of(model)) with { IsWhole = true }]
                : own.Value.Count > MostMoved ? [Row(DriftKind.Moved, parent, own.Key, null) with { Order = own.Value }]
                : own.Value.Select(item => Row(DriftKind.Moved, item, own.Key, item.Of(own.Key)))
            );
        }
        else
        {
            // Only the stretch that holds the disputed items is shown, with the neighbour on each side.
            var disputed = moved.Values.SelectMany(own => own).ToHashSet();
            object split = new();
            findings = alike.SelectMany(same =>
            {
                var order = orders[same.First()].ConvertAll(item => items[item]);
                int first = Math.Max(0, order.FindIndex(disputed.Contains) - 1);
                int end = Math.Min(order.Count, order.FindLastIndex(disputed.Contains) + 2);
                return same.Select(input =>
                    Row(DriftKind.Split, parent, input, null) with
                    {
                        Agree = same.Count(),
                        Score = Agreeing * Finding.Surprise(peers, peers),
                        Order = order[first..end],
                        Split = split,
                    }
                );
            });
        }
        return hasNoOrder ? findings.Select(finding => finding.PassedOver(DriftKind.Ignored)) : findings;
    }

    /// <summary>The usual case: every input has the items in the order in which they were aligned.</summary>
    [MethodImpl(Jit.Hot)]
    private static bool IsInOrder(Setting[] items)
    {
        var places = new Dictionary<int, int>();
        foreach (var entry in items.SelectMany(item => item.Entries))
        {
            if (places.GetValueOrDefault(entry.Input, -1) > entry.Place)
            {
                return false;
            }
            places[entry.Input] = entry.Place;
        }
        return true;
    }

    /// <summary>
    /// The model's order. An item that it lacks goes after its neighbour in the first order that has it.
    /// </summary>
    private static Dictionary<int, int> Ranks(List<int> model, IEnumerable<List<int>> others)
    {
        var merged = new LinkedList<int>([-1]);
        var nodes = new Dictionary<int, LinkedListNode<int>>();
        foreach (var order in others.Prepend(model))
        {
            var last = merged.First!;
            order.ForEach(item => last = nodes.GetValueOrDefault(item) ?? (nodes[item] = merged.AddAfter(last, item)));
        }
        return merged.Indexed().ToDictionary(own => own.Item, own => own.Index);
    }

    /// <summary>Marks a longest rising subsequence of distinct numbers, by patience sorting.</summary>
    private static bool[] LongestRising(List<int> numbers)
    {
        var tops = new List<int>();
        var lengths = new int[numbers.Count];
        for (int place = 0; place < numbers.Count; place++)
        {
            int pile = lengths[place] = ~tops.BinarySearch(numbers[place]);
            if (pile == tops.Count)
            {
                tops.Add(0);
            }
            tops[pile] = numbers[place];
        }
        var stays = new bool[numbers.Count];
        for (int place = numbers.Count - 1, wanted = tops.Count - 1; place >= 0; place--)
        {
            stays[place] = lengths[place] == wanted;
            wanted -= stays[place] ? 1 : 0;
        }
        return stays;
    }
}
