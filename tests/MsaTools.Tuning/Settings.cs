using System.Globalization;
using MsaTools.Aligners.Planning;

namespace MsaTools.Tuning;

/// <summary>Reads and changes the parameters by names such as Units and Model.ShortOpen.</summary>
internal static class Settings
{
    public static Dictionary<string, double> Parse(IEnumerable<string> assignments) =>
        assignments
            .Select(text => text.Split('='))
            .GroupBy(parts => parts[0])
            .ToDictionary(same => same.Key, same => double.Parse(same.Last()[1], CultureInfo.InvariantCulture));

    public static AlignerParameters Apply(AlignerParameters fitted, IEnumerable<KeyValuePair<string, double>> values)
    {
        fitted = fitted with
        {
            Model = fitted.Model with { },
            Bases = fitted.Bases with { },
            Folding = fitted.Folding is { } folding ? folding with { } : null,
        };
        foreach (var (name, value) in values)
        {
            var (owner, property) = Find(fitted, name);
            property.SetValue(owner, Convert.ChangeType(value, property.PropertyType, CultureInfo.InvariantCulture));
        }
        return fitted;
    }

    /// <summary>The fractional numbers whose names match a pattern.</summary>
    public static Dictionary<string, double> Matching(AlignerParameters fitted, string pattern) =>
        typeof(AlignerParameters)
            .GetProperties()
            .Where(part => part.GetValue(fitted) is not null)
            .SelectMany(part =>
                part.PropertyType.IsClass
                    ? part.PropertyType.GetProperties().Select(inner => $"{part.Name}.{inner.Name}")
                    : [part.Name]
            )
            .Where(name => System.Text.RegularExpressions.Regex.IsMatch(name, pattern))
            .Select(name => (name, Place: Find(fitted, name)))
            .Where(entry => entry.Place.Property.PropertyType == typeof(float))
            .ToDictionary(
                entry => entry.name,
                entry => (double)(float)entry.Place.Property.GetValue(entry.Place.Owner)
            );

    private static (object Owner, System.Reflection.PropertyInfo Property) Find(AlignerParameters fitted, string name)
    {
        string[] parts = name.Split('.');
        object owner = parts.Length == 1 ? fitted : typeof(AlignerParameters).GetProperty(parts[0]).GetValue(fitted);
        return (
            owner,
            owner.GetType().GetProperty(parts[^1]) ?? throw new ArgumentException($"The parameters have no {name}.")
        );
    }
}
