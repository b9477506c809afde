using MsaTools.Text.Drift.Reading;

namespace MsaTools.Text.Drift.Aligning;

/// <summary>Aligns the inputs' trees from the top down, each list of children by a center star.</summary>
/// <param name="keys">The fields that the user says identify records.</param>
/// <param name="work">For stopping.</param>
internal sealed class TreeAligner(IReadOnlyList<string> keys, Work work)
{
    /// <summary>What the center lacks gets another center so many times. The rest pairs by name alone.</summary>
    private const int MostRounds = 8;

    /// <summary>How many lists a record key is tried on.</summary>
    private const int MostSamples = 8;

    private readonly Dictionary<(int Key, string Value), int> _names = [];
    private readonly Dictionary<string, Likeness.Word[]> _words = [];
    private int? _reference;

    public Setting Align(IEnumerable<Entry> roots, int? reference)
    {
        _reference = reference;
        var top = new Setting(null);
        top.Entries.AddRange(roots);
        Descend(top);
        return top;
    }

    /// <summary>The entry whose children most others have too, by their keys first.</summary>
    private static Entry MostTypical(List<Entry> entries)
    {
        var holders = new Dictionary<(bool, int), int>();
        IEnumerable<(bool IsKey, int)> Traits(Entry entry) =>
            entry
                .Node.Children.SelectMany(child =>
                    (IEnumerable<(bool, int)>)[(true, child.Id.Key), (false, child.Id.Shape)]
                )
                .Distinct();

        // An even sample is enough to find a typical one.
        const int MostVoters = 64;
        var voters = entries.Where((_, place) => place % ((entries.Count / MostVoters) + 1) == 0).ToList();
        foreach (var trait in voters.SelectMany(Traits))
        {
            holders[trait] = holders.GetValueOrDefault(trait) + 1;
        }
        double usualCount = voters.Select(entry => entry.Node.Children.Count).Order().ElementAt(voters.Count / 2);
        return voters.MaxBy(entry =>
            Traits(entry).Sum(trait => (trait.IsKey ? 2.0 : 1) * ((2 * holders[trait]) - voters.Count))
            - (Math.Abs(entry.Node.Children.Count - usualCount) * voters.Count)
        );
    }

    private void Descend(Setting setting)
    {
        work.ThrowIfStopped();
        var entries = setting.Entries;
        var model = _reference is int reference ? setting.Of(reference) : entries[0];
        if (
            model is not { Node: var first }
            || entries.TrueForAll(entry => entry.Node.Id.Shape == first.Id.Shape)
            || entries.TrueForAll(entry => entry.Node.Children.Count == 0)
        )
        {
            return;
        }
        var kind = _reference is null
            ? entries.CountEach(entry => entry.Node.Kind).MaxBy(own => own.Value).Key
            : first.Kind;
        setting.Members = entries.FindAll(entry => entry.Node.Kind == kind);
        var center = _reference is null ? MostTypical(setting.Members) : model.Value;
        List<Entry> members = [center, .. setting.Members.Where(entry => entry.Input != center.Input)];
        var recordKeys = RecordKeys(members);
        AlignChildren(setting, members.ConvertAll(entry => (entry.Input, ItemsOf(entry.Node, recordKeys))));
        foreach (var child in setting.Children)
        {
            child.Sort();
            Descend(child);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void AlignChildren(Setting parent, List<(int Input, Item[] Items)> lists)
    {
        var together = new Companions([.. lists.Select(list => list.Items)]);
        Setting Open(Item item)
        {
            parent.Children.Add(new Setting(parent) { Key = item.Key });
            return parent.Children[^1];
        }
        for (int round = 0; round < MostRounds && lists.Count > 0; round++)
        {
            var rows = lists[0].Items;
            var settings = Array.ConvertAll(rows, Open);
            int[] straight = Numbers.Range(rows.Length);
            var left = new List<(int Input, Item[] Items)>();
            foreach (var (input, items) in lists)
            {
                work.ThrowIfStopped();
                Likeness? likeness = null;
                int[] rowOf = Pairing.IsStraight(rows, items)
                    ? straight
                    : new Pairing(rows, items).Find(
                        (one, other) =>
                            together.AreApart(one, other) ? 0 : (likeness ??= new(rows, items, _words)).Of(one, other),
                        round == 0 ? Likeness.InPlace : Likeness.Anywhere
                    );
                for (int place = 0; place < items.Length; place++)
                {
                    if (rowOf[place] != Pairing.None)
                    {
                        settings[rowOf[place]].Entries.Add(new Entry(input, items[place].Node, items[place].Place));
                    }
                }
                if (rowOf.Contains(Pairing.None))
                {
                    left.Add((input, [.. items.Where((_, place) => rowOf[place] == Pairing.None)]));
                }
            }
            lists = [.. left.OrderByDescending(list => list.Items.Length)];
        }
        var byName = new Dictionary<(int Name, int Repeat), Setting>();
        foreach (var (input, items) in lists)
        {
            foreach (var (repeat, item) in items.GroupBy(item => item.Name).SelectMany(same => same.Indexed()))
            {
                var setting = byName.GetValueOrDefault((item.Name, repeat))
                    ?? (byName[(item.Name, repeat)] = Open(item));
                setting.Entries.Add(new Entry(input, item.Node, item.Place));
            }
        }
    }

    /// <summary>The key of each kind of record, which in XML is each tag that recurs.</summary>
    private Dictionary<string, RecordKey?> RecordKeys(List<Entry> members)
    {
        var samples = members
            .DistinctBy(entry => entry.Node.Id.Shape)
            .Take(MostSamples)
            .SelectMany(entry => entry.Node.Children.Where(RecordKey.IsRecord).GroupBy(child => child.Key));
        return samples
            .GroupBy(records => records.Key, records => records.ToList())
            .Where(lists => lists.Key == "" || lists.Any(list => list.Count > 1))
            .ToDictionary(
                lists => lists.Key,
                lists => RecordKey.Given(keys, lists.First()[0]) ?? RecordKey.Infer([.. lists])
            );
    }

    [MethodImpl(Jit.Hot)]
    private Item[] ItemsOf(ConfigNode parent, Dictionary<string, RecordKey?> recordKeys)
    {
        // The numbers of each sort of name are kept apart by their remainder.
        const int Sorts = 3;
        var items = new Item[parent.Children.Count];
        for (int place = 0; place < items.Length; place++)
        {
            var node = parent.Children[place];
            var key = RecordKey.IsRecord(node) ? recordKeys.GetValueOrDefault(node.Key) : null;
            int name =
                key?.ValueOf(node) is { } value ? Sorts * Shapes.Intern(_names, (node.Id.Key, value))
                : node.Kind == NodeKind.Statement ? (Sorts * node.Id.Label) + 1
                : node.Sequence == "" ? (Sorts * node.Id.Shape) + 1
                : (Sorts * node.Id.Key) + 2;
            items[place] = new Item(node, place, name, key);
        }
        return items;
    }

    /// <summary>Two names that stand side by side in some input are two settings, however alike they are.</summary>
    private sealed class Companions(Item[][] lists)
    {
        private Dictionary<int, List<int>>? _holders;

        public bool AreApart(Item one, Item other)
        {
            if (one.Name == other.Name || (one.Node.Sequence == "" && one.Key is null))
            {
                return false;
            }
            _holders ??= Holders();
            var (few, many) = (_holders[one.Name], _holders[other.Name]);
            (few, many) = few.Count <= many.Count ? (few, many) : (many, few);
            return few.Exists(list => many.BinarySearch(list) >= 0);
        }

        private Dictionary<int, List<int>> Holders()
        {
            var holders = new Dictionary<int, List<int>>();
            for (int list = 0; list < lists.Length; list++)
            {
                foreach (var item in lists[list])
                {
                    (holders.GetValueOrDefault(item.Name) ?? (holders[item.Name] = [])).Add(list);
                }
            }
            return holders;
        }
    }
}
