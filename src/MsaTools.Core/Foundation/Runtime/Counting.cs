namespace MsaTools.Foundation.Runtime;

/// <summary>What LINQ has from .NET 9 on as Index and CountBy. PowerShell 7.4 runs on .NET 8.</summary>
internal static class Counting
{
    public static IEnumerable<(int Index, T Item)> Indexed<T>(this IEnumerable<T> items) =>
        items.Select((item, index) => (index, item));

    /// <summary>In the order in which the keys first come.</summary>
    public static Dictionary<TKey, int> CountEach<T, TKey>(this IEnumerable<T> items, Func<T, TKey> keyOf)
        where TKey : notnull
    {
        var counts = new Dictionary<TKey, int>();
        foreach (var key in items.Select(keyOf))
        {
            counts[key] = counts.GetValueOrDefault(key) + 1;
        }
        return counts;
    }
}
