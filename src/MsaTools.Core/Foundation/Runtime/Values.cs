using System.Collections.ObjectModel;
using System.Globalization;

namespace MsaTools.Foundation.Runtime;

/// <summary>
/// Makes results compare by what they hold, and their lists read as text in a CSV cell or a failed assertion.
/// </summary>
internal static class Values
{
    /// <summary>Spreadsheets hold 32,767 characters in a cell.</summary>
    private const int LongestText = 30_000;

    public static IReadOnlyList<T> ToValueList<T>(this IEnumerable<T> items) =>
        items as ValueList<T> ?? new ValueList<T>(items as IList<T> ?? [.. items]);

    public static IReadOnlyDictionary<string, T> ToValueMap<T>(this IDictionary<string, T> map) => new ValueMap<T>(map);

    /// <summary>The items with separators between them, up to a length, and then how many more there are.</summary>
    public static string Join<T>(IReadOnlyCollection<T> items, string separator, int longest = LongestText)
    {
        var text = new System.Text.StringBuilder();
        int shown = 0;
        foreach (var item in items.TakeWhile(_ => text.Length < longest))
        {
            text.Append(shown++ > 0 ? separator : "").Append(Convert.ToString(item, CultureInfo.InvariantCulture));
        }
        return shown < items.Count ? $"{text} and {(items.Count - shown).Text()} more" : text.ToString();
    }

    private sealed class ValueList<T>(IList<T> items) : ReadOnlyCollection<T>(items)
    {
        public override bool Equals(object? obj) => obj is ValueList<T> other && this.SequenceEqual(other);

        public override int GetHashCode() => Count;

        public override string ToString() => Join(this, typeof(T).IsValueType ? ", " : "; ");
    }

    private sealed class ValueMap<T>(IDictionary<string, T> map) : ReadOnlyDictionary<string, T>(map)
    {
        public override bool Equals(object? obj) =>
            obj is ValueMap<T> other
            && Count == other.Count
            && this.All(entry => other.TryGetValue(entry.Key, out var value) && Equals(entry.Value, value));

        public override int GetHashCode() => Count;

        public override string ToString() => Join([.. this.Select(entry => $"{entry.Key}={entry.Value}")], "; ");
    }
}
