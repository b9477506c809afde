using System.Globalization;
using MsaTools.Aligners.Planning;

namespace MsaTools.Tuning;

/// <summary>Reads and changes a recipe's numbers by names such as Units and Model.ShortOpen.</summary>
internal static class Settings
{
    public static Dictionary<string, double> Parse(IEnumerable<string> assignments) =>
        assignments
            .Select(text => text.Split('='))
            .GroupBy(parts => parts[0])
            .ToDictionary(same => same.Key, same => double.Parse(same.Last()[1], CultureInfo.InvariantCulture));

    public static Recipe Apply(Recipe recipe, IEnumerable<KeyValuePair<string, double>> values)
    {
        recipe = recipe with
        {
            Model = recipe.Model with { },
            Bases = recipe.Bases with { },
            Folding = recipe.Folding is { } folding ? folding with { } : null,
        };
        foreach (var (name, value) in values)
        {
            var (owner, property) = Find(recipe, name);
            property.SetValue(owner, Convert.ChangeType(value, property.PropertyType, CultureInfo.InvariantCulture));
        }
        return recipe;
    }

    /// <summary>The fractional numbers whose names match a pattern.</summary>
    public static Dictionary<string, double> Matching(Recipe recipe, string pattern) =>
        typeof(Recipe)
            .GetProperties()
            .Where(part => part.GetValue(recipe) is not null)
            .SelectMany(part =>
                part.PropertyType.IsClass
                    ? part.PropertyType.GetProperties().Select(inner => $"{part.Name}.{inner.Name}")
                    : [part.Name]
            )
            .Where(name => System.Text.RegularExpressions.Regex.IsMatch(name, pattern))
            .Select(name => (name, Place: Find(recipe, name)))
            .Where(entry => entry.Place.Property.PropertyType == typeof(float))
            .ToDictionary(
                entry => entry.name,
                entry => (double)(float)entry.Place.Property.GetValue(entry.Place.Owner)
            );

    private static (object Owner, System.Reflection.PropertyInfo Property) Find(Recipe recipe, string name)
    {
        string[] parts = name.Split('.');
        object owner = parts.Length == 1 ? recipe : typeof(Recipe).GetProperty(parts[0]).GetValue(recipe);
        return (
            owner,
            owner.GetType().GetProperty(parts[^1]) ?? throw new ArgumentException($"A recipe has no {name}.")
        );
    }
}
