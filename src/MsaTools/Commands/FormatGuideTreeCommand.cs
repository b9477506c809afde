using MsaTools.Binding;
using MsaTools.IO.Rendering;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Format, "GuideTree")]
[OutputType(typeof(string))]
public sealed class FormatGuideTreeCommand : MsaCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public object[] InputObject { get; set; } = [];

    [Parameter]
    [ValidateRange(20, 10_000)]
    public int? Width { get; set; }

    private protected override void Process()
    {
        foreach (object item in InputObject)
        {
            Attempt(
                () => WriteEach(new TreeView(TreeOf(item), Width ?? Views.LineWidth(Host)).Lines().Append("")),
                null
            );
        }
    }

    private GuideTree TreeOf(object item) =>
        Properties.Unwrap(item) is string or FileInfo ? TreeArgument.From(item, this, Work) : TreeArgument.Piped(item);
}
