using System.Reflection;
using System.Runtime.Loader;
using Steps = System.Collections.Generic.List<(int Event, string Value, int Line)>;

namespace MsaTools.Text.Drift.Reading;

/// <summary>Loads YamlDotNet and Tomlyn from the engine's resources, at first use.</summary>
/// <remarks>
/// All modules of a PowerShell process share one version of a library. In a load context of their own, ours neither
/// meet another module's nor are seen by it.
/// </remarks>
internal sealed class ParserLibraries() : AssemblyLoadContext("MsaTools")
{
    private static readonly Lazy<Type> Events = new(() =>
        new ParserLibraries().LoadFromAssemblyName(new("MsaTools.Parsers")).GetType("MsaTools.Parsers.Events")!
    );

    public static Steps Yaml(string text) => Run("OfYaml", text);

    public static Steps Toml(string text) => Run("OfToml", text);

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        using var stream = typeof(ParserLibraries).Assembly.GetManifestResourceStream($"{assemblyName.Name}.dll");
        return stream is null ? null : LoadFromStream(stream);
    }

    private static Steps Run(string method, string text) =>
        Events.Value.GetMethod(method)!.CreateDelegate<Func<string, Steps>>()(text);
}
