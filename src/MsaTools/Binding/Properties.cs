using System.Collections;
using System.Globalization;

namespace MsaTools.Binding;

/// <summary>Reads PowerShell objects, live or deserialised.</summary>
internal static class Properties
{
    [System.Runtime.CompilerServices.MethodImpl(Jit.Inline)]
    public static object? Unwrap(object? item) =>
        item is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : item;

    /// <summary>The first of these properties that has a value.</summary>
    public static object? Value(object? item, params string[] names) =>
        item is null
            ? null
            : names
                .Select(name => Unwrap(PSObject.AsPSObject(item).Properties[name]?.Value))
                .FirstOrDefault(value => value is not null);

    public static string? Text(object? item, params string[] names) =>
        Value(item, names) is { } value ? AsText(value) : null;

    public static string AsText(object value) => Convert.ToString(Unwrap(value), CultureInfo.InvariantCulture) ?? "";

    public static double? Number(object? item, string name) => Value(item, name) is { } value ? AsNumber(value) : null;

    public static double AsNumber(object? value, MsaError error = MsaError.InvalidInput) =>
        Unwrap(value) is double number ? number
        : value is not null && Numbers.TryParse(AsText(value), out number) ? number
        : throw new MsaException(
            error,
            $"{Names.Quote(value is null ? "$null" : AsText(value))} is not a number.",
            value
        );

    public static IEnumerable<object?>? List(object? item, string name) =>
        (Value(item, name) as IList)?.Cast<object?>();

    /// <summary>The items with nested lists opened.</summary>
    public static IEnumerable<object?> Flatten(IEnumerable items) =>
        items.Cast<object?>().SelectMany(item => Unwrap(item) is IList list ? Flatten(list) : [item]);

    /// <summary>
    /// A plain hashtable has no order of its own, and another one in each process, so its keys are sorted.
    /// </summary>
    public static IEnumerable<(string Key, object? Value)> Entries(IDictionary dictionary)
    {
        var entries = dictionary.Keys.Cast<object>().Select(key => (Key: AsText(key), Value: dictionary[key]));
        return dictionary.GetType() == typeof(Hashtable)
            ? entries.OrderBy(entry => entry.Key, StringComparer.Ordinal)
            : entries;
    }

    public static bool WasA(object? item, string typeName) =>
        item is PSObject bag && bag.TypeNames.Contains("Deserialized." + typeName);
}
