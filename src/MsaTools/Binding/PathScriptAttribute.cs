using System.Runtime.CompilerServices;

namespace MsaTools.Binding;

/// <summary>Lets a string parameter take a script block, which PowerShell would turn into its text.</summary>
/// <remarks>
/// The parameter gets a string of its own, by which the script block is found again for as long as the string lives.
/// </remarks>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class PathScriptAttribute : ArgumentTransformationAttribute
{
    private static readonly ConditionalWeakTable<string, ScriptBlock> Scripts = [];

    public static ScriptBlock? Of(string value) => Scripts.TryGetValue(value, out var script) ? script : null;

    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        if (Properties.Unwrap(inputData) is not ScriptBlock script)
        {
            return inputData;
        }
        string text = $"{{{script}}}";
        Scripts.Add(text, script);
        return text;
    }
}
