using MsaTools.Text.Drift.Reading;

namespace MsaTools.Text.Drift.Aligning;

/// <param name="Input">The input's number.</param>
/// <param name="Node">What it has.</param>
/// <param name="Place">Among its siblings, from 0.</param>
internal readonly record struct Entry(int Input, ConfigNode Node, int Place);

/// <summary>A column of the alignment: the nodes of several inputs that stand for the same thing.</summary>
internal sealed class Setting(Setting? parent)
{
    private static readonly Comparer<Entry> ByInput = Comparer<Entry>.Create((one, other) => one.Input - other.Input);

    public Setting? Parent { get; } = parent;

    /// <summary>At most one for each input, in the inputs' order.</summary>
    public List<Entry> Entries { get; } = [];

    /// <summary>The entries whose children are aligned: those of one kind, unless they are all equal.</summary>
    public List<Entry> Members { get; set; } = [];

    public List<Setting> Children { get; } = [];

    /// <summary>What identifies it among the records of its list.</summary>
    public RecordKey? Key { get; init; }

    public Entry? Of(int input) =>
        Entries.BinarySearch(new Entry(input, null!, 0), ByInput) is >= 0 and int place ? Entries[place] : null;

    public void Sort() => Entries.Sort(ByInput);

    public IEnumerable<Setting> Descendants() => Children.SelectMany(child => child.Descendants().Prepend(child));
}
