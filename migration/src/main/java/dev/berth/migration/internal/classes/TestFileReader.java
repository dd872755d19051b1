package dev.berth.migration.internal.classes;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.JavaIsoVisitor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.TypeTree;

/** Collects the traits of a Java file, and what would keep it from moving. */
public final class TestFileReader extends JavaIsoVisitor<TestFile> {
    private static final String INJECTABLE = "URL|URI|InitialContext|Context|Deployer|ContainerController";

    private final Imports imports;

    private TestFileReader(Imports imports) {
        this.imports = imports;
    }

    public static TestFile read(J.CompilationUnit unit) {
        TestFile file = new TestFile(unit.getSourcePath(), unit.printAll());
        new TestFileReader(new Imports(unit)).visit(unit, file);
        return file;
    }

    /** Leaves out Javadoc. */
    @Override
    public Space visitSpace(@Nullable Space space, Space.Location location, TestFile file) {
        return Objects.requireNonNullElse(space, Space.EMPTY);
    }

    @Override
    public J.Erroneous visitErroneous(J.Erroneous erroneous, TestFile file) {
        file.mustStay("cannot be parsed");
        return erroneous;
    }

    @Override
    public J.Import visitImport(J.Import declaration, TestFile file) {
        String name = Imports.textOf(declaration.getQualid());
        String owner = Imports.textOf(declaration.getQualid().getTarget());
        file.noteForeignUse(name);
        if (declaration.isStatic()) {
            file.mentioned.add(Imports.simpleNameOf(owner));
            judge(owner, file);
        } else if (name.endsWith("*") && !Vocabulary.knowsPackage(owner)) {
            judge(name, file);
        }
        return declaration;
    }

    @Override
    public J.Identifier visitIdentifier(J.Identifier identifier, TestFile file) {
        file.mentioned.add(identifier.getSimpleName());
        if (!(getCursor().getParentTreeCursor().getValue() instanceof J.FieldAccess access
                && access.getName().equals(identifier))) {
            judge(imports.resolve(identifier), file);
        }
        return identifier;
    }

    @Override
    public J.FieldAccess visitFieldAccess(J.FieldAccess access, TestFile file) {
        file.mentioned.add(access.getSimpleName());
        if (Imports.textOf(access).matches("([a-z]\\w*\\.)+[A-Z]\\w*")) {
            judge(Imports.textOf(access), file);
        }
        return super.visitFieldAccess(access, file);
    }

    private void judge(String type, TestFile file) {
        file.noteForeignUse(type);
        if (type.matches("org\\.testng\\..*|org\\.jboss\\.arquillian\\.testng\\..*")) {
            file.mustStay("uses TestNG");
        } else if (type.matches(
                "org\\.junit\\.(Test|Before.*|After.*|.*Rule|Assume|\\*|runner\\..*)|org\\.jboss\\.arquillian\\.junit\\..*")) {
            file.mustStay("uses JUnit 4");
        } else if (type.matches("org\\.jboss\\.arquillian\\.(drone|graphene)\\..*")) {
            file.mustStay("uses Drone or Graphene");
        } else if (type.matches("javax\\.(inject|ejb|enterprise|persistence|servlet)\\..*")) {
            file.mustStay("uses Java EE's javax packages");
        } else if (Vocabulary.isForeign(type) && !Vocabulary.RENAMED.containsKey(type) && !isRewrittenHere(type)) {
            file.mustStay("uses " + type + ", for which Berth has no equivalent");
        }
    }

    private boolean isRewrittenHere(String type) {
        return Vocabulary.REWRITTEN.contains(type)
                && (getCursor().firstEnclosing(J.Annotation.class) != null
                        || getCursor().getValue() instanceof J.Import);
    }

    @Override
    public J.ClassDeclaration visitClassDeclaration(J.ClassDeclaration type, TestFile file) {
        List<AnnotationUse> annotations = usesOf(type.getLeadingAnnotations());
        if (getCursor().getParentTreeCursor().getValue() instanceof J.CompilationUnit) {
            readTopLevel(type, annotations, file);
        }
        if (annotations.stream()
                .anyMatch(use -> Vocabulary.isAboutData(use.type())
                        && use.type().matches(".*\\.(DataSet|Cleanup.*|Transactional)"))) {
            file.traits.add(TestFile.Trait.DATA_DEFAULTS);
        }
        readData(annotations, List.of(), file);
        return super.visitClassDeclaration(type, file);
    }

    private void readTopLevel(J.ClassDeclaration type, List<AnnotationUse> annotations, TestFile file) {
        file.declared.add(type.getSimpleName());
        Optional.ofNullable(type.getExtends())
                .ifPresent(parent -> file.superclasses.add(Imports.simpleNameOf(Imports.textOf(parent))));
        file.inherited.addAll(file.superclasses);
        Objects.requireNonNullElse(type.getImplements(), List.<TypeTree>of())
                .forEach(parent -> file.inherited.add(Imports.simpleNameOf(Imports.textOf(parent))));
        annotations.forEach(use -> file.inherited.add(Imports.simpleNameOf(use.type())));
        if (type.getKind() == J.ClassDeclaration.Kind.Type.Class && !type.hasModifier(J.Modifier.Type.Abstract)) {
            file.traits.add(TestFile.Trait.CONCRETE_CLASS);
        }
        if (AnnotationUse.find(annotations, Vocabulary.TEST_API + "RunAsClient").isPresent()) {
            file.traits.add(TestFile.Trait.CLIENT_CLASS);
        }
    }

    @Override
    public J.MethodDeclaration visitMethodDeclaration(J.MethodDeclaration method, TestFile file) {
        List<AnnotationUse> annotations = usesOf(method.getLeadingAnnotations());
        if (AnnotationUse.find(annotations, Vocabulary.RIDER + "junit5.api.DBRider")
                .isPresent()) {
            file.mustStay("uses @DBRider in the place of @Test");
        }
        readData(
                annotations,
                usesOf(getCursor()
                        .firstEnclosingOrThrow(J.ClassDeclaration.class)
                        .getLeadingAnnotations()),
                file);
        return super.visitMethodDeclaration(method, file);
    }

    private static void readData(List<AnnotationUse> own, List<AnnotationUse> ofClass, TestFile file) {
        for (AnnotationUse use : own) {
            if (Vocabulary.isAboutData(use.type())) {
                file.traits.add(TestFile.Trait.DATA_ANNOTATIONS);
            }
            if (use.type().startsWith(Vocabulary.PERSISTENCE)) {
                file.traits.add(TestFile.Trait.ARQUILLIAN_PERSISTENCE);
            }
        }
        try {
            file.dataSets.addAll(new DataAnnotations(own, ofClass, Imports::simpleNameOf).dataSets());
        } catch (CannotMove reason) {
            file.mustStay(String.valueOf(reason.getMessage()));
        }
    }

    @Override
    public J.VariableDeclarations visitVariableDeclarations(J.VariableDeclarations variables, TestFile file) {
        List<AnnotationUse> annotations = usesOf(variables.getLeadingAnnotations());
        String type = Optional.ofNullable(variables.getTypeExpression())
                .map(written -> Imports.simpleNameOf(written.printTrimmed(getCursor())))
                .orElse("");
        if (AnnotationUse.find(annotations, Vocabulary.RESOURCE).isPresent() && !type.matches(INJECTABLE)) {
            file.mustStay("injects a " + type + " with @ArquillianResource");
        }
        if (AnnotationUse.find(annotations, Vocabulary.JUPITER + "extension.RegisterExtension")
                .isPresent()) {
            file.extensions.add(type);
        }
        return super.visitVariableDeclarations(variables, file);
    }

    @Override
    public J.Annotation visitAnnotation(J.Annotation annotation, TestFile file) {
        AnnotationUse use = AnnotationUse.of(annotation, imports, getCursor());
        if (Vocabulary.MARKERS.contains(use.type())) {
            noteMarker(file);
        } else if (use.type().equals(Vocabulary.EXTEND_WITH)) {
            use.elements("value").forEach(literal -> noteExtension(ClassEditor.typeOf(literal, imports), file));
        } else if (use.type().equals("org.testcontainers.junit.jupiter.Testcontainers")) {
            file.extensions.add("Testcontainers");
        } else if (use.type().equals(Vocabulary.TEST_API + "Deployment")) {
            file.traits.add(TestFile.Trait.DEPLOYMENT);
            if (!use.word("testable", "true").equals("false")) {
                file.traits.add(TestFile.Trait.TESTABLE_DEPLOYMENT);
            }
        }
        return super.visitAnnotation(annotation, file);
    }

    private void noteExtension(String type, TestFile file) {
        if (type.equals(Vocabulary.EXTENSION)) {
            noteMarker(file);
        } else if (!type.equals(Vocabulary.RIDER_EXTENSION) && !type.endsWith("MockitoExtension")) {
            file.extensions.add(Imports.simpleNameOf(type));
        }
    }

    private void noteMarker(TestFile file) {
        file.traits.add(TestFile.Trait.JUPITER_MARKER);
        if (!(getCursor().getParentTreeCursor().getValue() instanceof J.ClassDeclaration)) {
            file.mustStay("registers Arquillian elsewhere than on a class");
        }
    }

    private List<AnnotationUse> usesOf(List<J.Annotation> annotations) {
        return AnnotationUse.allOf(annotations, imports, getCursor());
    }
}
